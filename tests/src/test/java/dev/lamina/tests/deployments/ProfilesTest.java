package dev.lamina.tests.deployments;

import static dev.lamina.tests.schema.Stacks.json;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfilesTest {
  private static Shop load(String text, Format format, String profiles) {
    LayersBuilder sources = Layers.builder().profiles(profiles.split(" "));
    Layers direct = sources.text("a", text, format).build();
    Layers given =
        Layers.builder()
            .profiles(profiles.split(" "))
            .layer(Layer.parse("a", text, format))
            .build();
    assertThat(ShopBinder.binder().check(direct)).isEmpty();
    assertThat(ShopBinder.load(given)).isEqualTo(ShopBinder.load(direct));
    return ShopBinder.load(direct);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      prod             ; ''      ; 1
      prod             ; prod    ; 2
      default          ; ''      ; 2
      default          ; prod    ; 1
      !prod            ; ''      ; 2
      !prod            ; eu prod ; 1
      dev, eu          ; eu      ; 2
      prod & eu        ; prod    ; 1
      prod & (eu | us) ; us prod ; 2
      !(a | b) & !c    ; d       ; 2
      """)
  void aDocumentFollowsTheProfiles(String condition, String profiles, int limit) {
    for (String key :
        List.of(
            "spring.config.activate.on-profile: %s",
            "spring: {config: {activate: {onProfile: %s}}}", "spring:\n  profiles: [%s]")) {
      String text = "limit: 1\n---\n" + key.formatted('"' + condition + '"') + "\nlimit: 2";
      assertThat(load(text, Format.YAML, profiles).limit()).as(text).isEqualTo(limit);
    }
    assertThat(
            load(
                    "limit=1\n#---\nspring.config.activate.on-profile=" + condition + "\nlimit=2",
                    Format.PROPERTIES,
                    profiles)
                .limit())
        .isEqualTo(limit);
  }

  @Test
  void outsideABuilderNoProfileIsActive() {
    assertThat(json(yaml("n: 1\n---\nspring.config.activate.on-profile: prod\nn: 2").root()))
        .isEqualTo("{'n':1}");
    assertThat(json(yaml("spring: {profiles: {active: a}}\n'%d': x").root()))
        .isEqualTo("{'spring':{'profiles':{'active':'a'}},'%d':'x'}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a & b | c", "(a", "a b", "a &", "!prod", "${P}"})
  void aMalformedConditionIsAnError(String condition) {
    assertThatThrownBy(() -> yaml("spring.config.activate.on-profile: " + condition))
        .hasMessageContainingAll("invalid-profile", "1.yaml:1:");
  }

  @Test
  void aDocumentForAPlatformAppliesOnlyThere() {
    LayersBuilder sources =
        Layers.builder()
            .text(
                "a",
                "limit: 1\n---\nspring.config.activate.on-cloud-platform: kubernetes\nlimit: 2",
                Format.YAML);
    assertThat(ShopBinder.load(sources.environment(Map.of()).build()).limit()).isEqualTo(1);
    assertThat(
            ShopBinder.load(sources.environment(Map.of("KUBERNETES_SERVICE_HOST", "h")).build())
                .limit())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 1",
    "dev, 2",
    "test, 3",
    "dev test, 3",
    "test dev, 2",
    "prod dev, 2",
    "other, 1"
  })
  void aKeyWithProfilesAppliesUnderThem(String profiles, int limit) {
    assertThat(
            load(
                    "%dev.limit=2\n%dev,test.limit=3\n%prod.limit=4\n%never.typo=5\nlimit=1",
                    Format.PROPERTIES, profiles)
                .limit())
        .isEqualTo(limit);
    assertThat(
            load(
                    "'%dev': {limit: 2}\n'%dev,test': {limit: 3}\n'%prod.limit': 4\nlimit: 1",
                    Format.YAML, profiles)
                .limit())
        .isEqualTo(limit);
  }
}
