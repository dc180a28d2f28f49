package dev.lamina.tests.language;

import static dev.lamina.tests.schema.Stacks.env;
import static dev.lamina.tests.schema.Stacks.fault;
import static dev.lamina.tests.schema.Stacks.json;
import static dev.lamina.tests.schema.Stacks.properties;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Binder;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.LiveConfig;
import dev.lamina.Merger;
import dev.lamina.Secret;
import dev.lamina.annotations.Concat;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.MergeWith;
import dev.lamina.annotations.OneOrMany;
import dev.lamina.annotations.Prefer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RemoveTest {
  @ConfigSchema
  interface App {
    List<String> p();

    @Prefer
    List<String> only();

    Set<Integer> ports();

    @Concat(by = "name")
    List<Plugin> plugins();

    @Concat(by = "name", shallow = true)
    List<Plugin> tools();

    @OneOrMany
    List<String> css();

    @Default("a,b")
    List<String> preset();

    @MergeWith(Reversed.class)
    List<String> merged();

    List<Secret<String>> keys();

    Optional<String> title();

    Map<String, String> labels();
  }

  record Plugin(String name, List<String> flags) {}

  static final class Reversed implements Merger<List<String>> {
    @Override
    public List<String> merge(List<String> lower, List<String> higher) {
      return Stream.concat(higher.stream(), lower.stream()).toList();
    }
  }

  private static final Binder<App> APP = RemoveTest_AppBinder.binder();

  static Stream<Layer> removeAAndAddC() {
    return Stream.of(
        Layer.parse("a", "p: [!remove a, c]", Format.YAML),
        Layer.parse("a", "p: !remove [a]\n---\np: [c]", Format.YAML),
        Layer.parse("a", "p = ['c']\n'p!remove' = ['a']", Format.TOML),
        Layer.parse("a", "{\"p!remove\": [\"a\"], \"p\": [\"c\"]}", Format.JSON),
        Layer.of("a", Map.of("p!remove", List.of("a"), "p", List.of("c"))),
        properties("p!remove=a\np[0]=c"),
        properties("p[0]!remove=a\np[1]=c"),
        properties("p!remove[0]=a\np[0]=c"),
        env("APP_P__0", "!remove a", "APP_P__1", "c"),
        Layer.args("--p=!remove a", "--p=c"));
  }

  @ParameterizedTest
  @MethodSource("removeAAndAddC")
  void everySourceCanRemoveEveryEqualItem(Layer higher) {
    Layers layers = yaml("p: [a, b, a]").with(higher);
    assertThat(APP.check(layers)).isEmpty();
    assertThat(APP.load(layers).p()).containsExactly("b", "c");
    assertThat(json(layers.root())).isEqualTo("{'p':['b','c']}");
    assertThat(APP.load(yaml("p: [a, b, a]").with(APP.flatten(Layers.of(higher)))).p())
        .containsExactly("b", "c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      p: [a, b]            | p: !remove [a]             | p: [a]              | p=[b, a]
      only: [a, b]         | only: !remove [a]          | {}                  | only=[b]
      only: [a, b]         | only: [!remove a]          | {}                  | only=[b]
      ports: [1, 2]        | ports: !remove [01]        | ports: [1, 2]       | ports=[2, 1]
      css: [a, b]          | css: !remove a             | {}                  | css=[b]
      {}                   | preset: !remove [a]        | preset: [c]         | preset=[b, c]
      merged: [a, b]       | merged: [c]                | merged: !remove [a] | merged=[c, b]
      plugins: [{name: a, flags: [x]}, {name: b}] | plugins: !remove [a, {name: b}] | plugins: [{name: a}] | plugins=[Plugin[name=a, flags=[]]]
      tools: [{name: a, flags: [x]}] | tools: [{name: a, flags: [y]}] | tools: [{name: a}] | tools=[Plugin[name=a, flags=[y]]]
      """)
  void itemsAreComparedAsThePolicyDoes(
      String lowest, String middle, String highest, String expected) {
    assertThat(APP.check(yaml(lowest, middle, highest))).isEmpty();
    assertThat(APP.load(yaml(lowest, middle, highest)).toString()).contains(expected);
  }

  @Test
  void aVariableOrPlaceholderNamesTheItems() {
    assertThat(APP.load(yaml("p: [a, b, c]").with(env("APP_P", "!remove a,c"))).p())
        .containsExactly("b");
    assertThat(
            APP.load(
                    yaml("p: [a, b, c]", "p: !remove ${GONE}")
                        .withPlaceholders(Map.of("GONE", "a,c")))
                .p())
        .containsExactly("b");
  }

  @Test
  void whatIsNotThereWarnsWithASuggestion() {
    assertThat(fault(APP, yaml("p: [metrics]", "p: !remove [metrcs]")).render())
        .contains("warning[nothing-to-remove]", "2.yaml:1:13", "did you mean \"metrics\"?");
    assertThat(yaml("p: [a]", "p: !remove [b]").warnings()).hasSize(1);
    assertThat(fault(APP, yaml("keys: [hunter22]", "keys: !remove [hunter23]")).render())
        .doesNotContain("hunter");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "title: !remove t",
        "title: !remove",
        "title: !remove [t]",
        "labels: !remove {a: x}",
        "labels: !remove [a]",
        "labels: {a: !remove x}",
        "p: !remove a"
      })
  void onAScalarOrMapItPointsToNull(String higher) {
    Layers layers = yaml("{title: t, labels: {a: x}, p: [a]}", higher);
    assertThat(fault(APP, layers).render())
        .contains("error[invalid-tag]", "write null", "2.yaml:1:");
    assertThatThrownBy(() -> layers.root().toJson()).hasMessageContaining("write null");
  }

  @Test
  void explainSaysWhatWasRemovedAndWhere() {
    assertThat(APP.view(yaml("p: [a, b]", "p: !remove [a]")).get("p").explain())
        .contains("removes a from 1.yaml:1:5 by the !remove at 2.yaml:1:13");
    assertThat(APP.view(yaml("keys: [hunter22]", "keys: !remove [hunter22]")).explain())
        .contains("removes a secret")
        .doesNotContain("hunter");
  }

  @Test
  void reloadSeesARemoval() {
    try (LiveConfig<App> live =
        LiveConfig.start(
            Layers.builder().text("a", "p: [a, b]", Format.YAML).text("b", "", Format.YAML), APP)) {
      List<String> keys = new ArrayList<>();
      live.onChange(change -> keys.addAll(change.keys()));
      live.replace(Layer.parse("b", "p: !remove [a]", Format.YAML));
      assertThat(keys).containsExactly("p");
    }
  }
}
