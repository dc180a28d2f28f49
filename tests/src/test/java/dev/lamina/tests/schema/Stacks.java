package dev.lamina.tests.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Binder;
import dev.lamina.ConfigValue;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.diagnostic.Diagnostic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Short ways to write lists of layers and to look at their faults. */
public final class Stacks {
  private Stacks() {}

  /** Layers named 1.yaml, 2.yaml and so on. */
  public static Layers yaml(String... texts) {
    Layer[] layers = new Layer[texts.length];
    for (int i = 0; i < texts.length; i++) {
      layers[i] = Layer.parse((i + 1) + ".yaml", texts[i], Format.YAML);
    }
    return Layers.of(layers);
  }

  /** Variables under the prefix APP, as name, value, name, value. */
  public static Layer env(String... pairs) {
    Map<String, String> variables = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      variables.put(pairs[i], pairs[i + 1]);
    }
    return Layer.env("APP", variables);
  }

  public static Layer properties(String text) {
    return Layer.parse("app.properties", text, Format.PROPERTIES);
  }

  /** Each diagnostic as "code at place". */
  public static List<String> faults(Binder<?> binder, Layers layers) {
    return binder.check(layers).stream()
        .map(found -> found.code() + " at " + found.source())
        .toList();
  }

  /** The one diagnostic that there must be. */
  public static Diagnostic fault(Binder<?> binder, Layers layers) {
    List<Diagnostic> found = binder.check(layers);
    assertThat(found).hasSize(1);
    return found.get(0);
  }

  /** JSON with single quotes, which are easier to read in a test. */
  public static String json(ConfigValue value) {
    return value.toJson().replace('"', '\'');
  }
}
