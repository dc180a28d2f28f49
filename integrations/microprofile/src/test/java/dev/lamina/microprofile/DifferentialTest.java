package dev.lamina.microprofile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.annotations.ConfigSchema;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each key must have the value that SmallRye Config gives it. */
class DifferentialTest {
  @ConfigSchema(prefix = "app")
  record App(Optional<String> a, Optional<String> b, Optional<String> maxSize) {}

  @ConfigSchema(unknownKeys = ConfigSchema.UnknownKeys.IGNORE)
  record Quarkus(Map<String, String> quarkus) {}

  private final Random random = new Random(15);

  @Test
  void randomStacksAgree() {
    for (int run = 0; run < 3000; run++) {
      SmallRyeConfigBuilder builder =
          new SmallRyeConfigBuilder()
              .addDefaultInterceptors()
              .withProfile(pick("dev", "dev,eu", "eu,dev", "prod"));
      List<Map<String, String>> stack = new ArrayList<>();
      for (int i = 0, count = 1 + random.nextInt(3); i < count; i++) {
        boolean variables = i == count - 1 && random.nextBoolean();
        Map<String, String> values = values(i, variables);
        stack.add(values);
        builder.withSources(
            variables
                ? new EnvConfigSource(values, 300)
                : new PropertiesConfigSource(values, "s" + i, 100 + i));
      }
      SmallRyeConfig config = builder.build();
      assertThat(DifferentialTest_AppBinder.load(MicroProfile.layers(config)))
          .as("%s under %s", stack, config.getProfiles())
          .isEqualTo(
              new App(
                  config.getOptionalValue("app.a", String.class),
                  config.getOptionalValue("app.b", String.class),
                  config.getOptionalValue("app.max-size", String.class)));
    }
  }

  private Map<String, String> values(int source, boolean variables) {
    Map<String, String> values = new TreeMap<>();
    for (int i = random.nextInt(6); i > 0; i--) {
      String key = pick("app.a", "app.b", "app.max-size");
      String name = pick("", "", "%dev.", "%eu.", variables ? "" : "%dev,test.") + key;
      String value =
          pick("v", "v", "", "${no:f}", "\\${kept}", key.equals("app.a") ? "w" : "${app.a:none}");
      values.put(
          variables ? name.replaceAll("\\W", "_").toUpperCase(Locale.ROOT) : name,
          value.isEmpty() ? "" : value + source + i);
    }
    return values;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(named = "lamina.corpus", matches = ".+")
  @CsvSource({
    "rest-fights, prod", "rest-fights, dev", "rest-fights, test", "rest-fights, 'prod,openshift'",
    "rest-narration, prod", "rest-narration, dev", "rest-narration, 'test,openai'",
        "rest-narration, kubernetes"
  })
  void quarkusFilesAgree(String app, String profiles) throws IOException {
    Path file =
        Path.of(
            System.getProperty("lamina.corpus"),
            "apps",
            "quarkus-super-heroes",
            app,
            "application.properties");
    SmallRyeConfig config =
        new SmallRyeConfigBuilder()
            .addDefaultInterceptors()
            .withProfile(profiles)
            .withSources(new PropertiesConfigSource(file.toUri().toURL(), 250))
            // Quarkus sets these as it starts.
            .withDefaultValue("quarkus.microcks.default.grpc.host", "h")
            .withDefaultValue("quarkus.microcks.default.grpc.port", "1")
            .withDefaultValue("quarkus.microcks.default.http.host", "h")
            .withDefaultValue("quarkus.microcks.default.http.port", "1")
            .withDefaultValue("quarkus.wiremock.devservices.port", "1")
            .build();
    Map<String, String> theirs = new TreeMap<>();
    for (String name : config.getPropertyNames()) {
      if (name.startsWith("quarkus.")) {
        config
            .getOptionalValue(name, String.class)
            .ifPresent(value -> theirs.put(name.substring("quarkus.".length()), value));
      }
    }
    assertThat(theirs).hasSizeGreaterThan(50);
    assertThat(DifferentialTest_QuarkusBinder.load(MicroProfile.layers(config)).quarkus())
        .containsExactlyInAnyOrderEntriesOf(theirs);
  }
}
