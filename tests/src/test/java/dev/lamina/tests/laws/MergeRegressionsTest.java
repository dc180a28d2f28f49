package dev.lamina.tests.laws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Binder;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.diagnostic.Diagnostic;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** The smallest form of each fault that {@link MergeLawsTest} has found. */
class MergeRegressionsTest {
  private static final Binder<App> APP = AppBinder.binder();

  @Test
  void aFlattenedListOrMapStillComesFromEachLayer() {
    Layers flat =
        flattened(
            yaml("low", "hosts: [a]\nlabels: {a: x}"), yaml("high", "hosts: [b]\nlabels: {b: y}"));
    assertThat(APP.view(flat).get("hosts").origin().source().spans())
        .map(Object::toString)
        .containsExactly("low:1:8", "high:1:8");
    assertThat(APP.view(flat).get("labels").origin().source().spans())
        .map(Object::toString)
        .containsExactly("low:2:9", "high:2:9");
    assertThat(APP.view(flat).get("hosts").explain()).contains("from low:1:8", "from high:1:8");
  }

  @Test
  void replacingAFlattenedListOverridesEachLayer() {
    Layers layers =
        flattened(yaml("low", "hosts: [a]"), yaml("high", "hosts: [b]"))
            .with(yaml("top", "hosts: !prefer [c]"));
    assertThat(APP.view(layers).get("hosts").origin().overridden())
        .map(Object::toString)
        .containsExactly("high:1:8", "low:1:8");
  }

  @Test
  void aBareNullOverAFlattenedListNamesTheLayerThatFilledIt() {
    Layers layers =
        flattened(yaml("filled", "hosts: [a]"), yaml("empty", "hosts: []"))
            .with(yaml("top", "hosts:"));
    assertThat(APP.check(layers))
        .map(Diagnostic::message)
        .containsExactly("hosts is empty, which discards the list from filled:1:8");
  }

  @Test
  void theFaultsOfAFlattenedLayerStayInLayerOrder() {
    Layers flat = flattened(variable("WORKERS", "many"), yaml("high", "debug: perhaps"));
    assertThat(APP.check(flat)).map(Diagnostic::path).containsExactly("workers", "debug");
  }

  @Test
  void anItemThatAnIndexRenamesMergesWithItsNamesake() {
    Layers layers =
        Layers.of(
            yaml("low", "plugins: [a, {name: b, level: 2}]"), variable("PLUGINS_1_NAME", "a"));
    assertThat(APP.view(layers).toJson()).isEqualTo("{\"plugins\":[{\"name\":\"a\",\"level\":2}]}");
  }

  @Test
  void anItemThatAnIndexRenamesGivesUpItsOldName() {
    App app =
        APP.load(
            Layers.of(
                yaml("low", "plugins: [a]"),
                variable("PLUGINS_0_NAME", "b"),
                yaml("high", "plugins: [{name: a, level: 2}]")));
    assertThat(app.plugins()).map(App.Plugin::name).containsExactly("b", "a");
    assertThat(app.plugins().get(0).level()).isEqualTo(OptionalInt.empty());
  }

  @Test
  void itemsThatMergeDoNotShiftTheIndexesOfTheirOwnLayer() {
    Layer names = Layer.args("--plugins[0].name=a", "--plugins[1].name=a", "--plugins[2].name=b");
    assertThat(APP.load(Layers.of(names)).plugins())
        .map(App.Plugin::name)
        .containsExactly("a", "b");
  }

  @Test
  void anIndexOverAScalarUnderAMergerIsAFault() {
    Layers layers = Layers.of(yaml("low", "turns: x"), variable("TURNS_1", "y"));
    assertThat(APP.check(layers))
        .map(fault -> fault.code() + " at " + fault.source())
        .containsExactly("invalid-value at low:1:8");
  }

  @Test
  void aCycleThroughAMergerAndAPlainKeyIsAFault() {
    Layers layers =
        Layers.of(yaml("low", "balance: 1"), yaml("high", "balance: ${title}\ntitle: ${balance}"));
    assertThat(APP.check(layers.withPlaceholders(Map.of())))
        .map(Diagnostic::code)
        .containsOnly("cyclic-placeholder");
  }

  private static Layers flattened(Layer... layers) {
    return Layers.of(APP.flatten(Layers.of(layers)));
  }

  private static Layer yaml(String name, String text) {
    return Layer.parse(name, text, Format.YAML);
  }

  private static Layer variable(String name, String value) {
    return Layer.env("APP", Map.of("APP_" + name, value));
  }
}
