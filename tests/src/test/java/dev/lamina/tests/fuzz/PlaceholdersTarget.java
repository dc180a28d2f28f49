package dev.lamina.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ConfigValue;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** YAML with placeholders merges alike by every route, and expands as a plain model of it does. */
public final class PlaceholdersTarget {
  private static final Map<String, String> VARIABLES =
      Map.of("HOST", "h", "PORT", "80", "EMPTY", "", "LIST", "a,b", "RAW", "${HOST}");

  private PlaceholdersTarget() {}

  public static void fuzzerTestOneInput(byte[] data) {
    compare(data);
  }

  /** Returns whether the model expanded a placeholder. */
  static boolean compare(byte[] data) {
    String text = Checks.utf8(data);
    Layer layer = Checks.attempt(() -> Layer.parse("a.yaml", text, Format.YAML)).orElse(null);
    if (layer == null) {
      return false;
    }
    Checks.routesAgree(
        FuzzedBinder.binder(), Fuzzed.BASE, layer, layers -> layers.withPlaceholders(VARIABLES));
    // A tag may turn expansion off, and the view does not show tags.
    return !text.contains("!") && agreesWithModel(Layers.of(layer));
  }

  private static boolean agreesWithModel(Layers layers) {
    ConfigValue written = layers.root();
    Map<String, String> texts = new HashMap<>();
    for (String key : written.keys()) {
      if (!key.matches("[a-z]+")) {
        return false;
      }
      texts.put(key, Checks.isScalar(written.get(key)) ? written.get(key).asString() : null);
    }
    ConfigValue expanded = layers.withPlaceholders(VARIABLES).root();
    boolean compared = false;
    for (String key : written.keys()) {
      Optional<String> expected;
      try {
        expected = new PlaceholderModel(VARIABLES, texts).valueOf(key);
      } catch (PlaceholderModel.Unmodelled e) {
        continue;
      }
      assertThat(Checks.attempt(() -> expanded.get(key).asString())).as(key).isEqualTo(expected);
      compared |= expected.filter(text -> !text.equals(texts.get(key))).isPresent();
    }
    return compared;
  }
}
