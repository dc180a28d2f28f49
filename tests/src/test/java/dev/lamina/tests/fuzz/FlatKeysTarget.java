package dev.lamina.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Reads {@code key=value} lines as variables, as arguments and as properties. Each must merge alike
 * by every route, and take the blame for its own faults.
 */
public final class FlatKeysTarget {
  private FlatKeysTarget() {}

  public static void fuzzerTestOneInput(byte[] data) {
    compare(data);
  }

  /** Returns whether any of the three loaded. */
  static boolean compare(byte[] data) {
    String text = Checks.utf8(data);
    List<String> lines = text.lines().toList();
    Map<String, String> variables = new LinkedHashMap<>();
    for (String line : lines) {
      String[] parts = line.split("=", 2);
      variables.put("APP_" + parts[0], parts.length == 2 ? parts[1] : "");
    }
    String[] arguments = lines.stream().map(line -> "--" + line).toArray(String[]::new);
    boolean loaded = loads(() -> Layer.env("APP", variables));
    loaded |= loads(() -> Layer.args(arguments));
    loaded |= loads(() -> Layer.parse("a.properties", text, Format.PROPERTIES));
    return loaded;
  }

  private static boolean loads(Supplier<Layer> reader) {
    Layer layer = Checks.attempt(reader).orElse(null);
    if (layer == null) {
      return false;
    }
    for (Diagnostic fault : FuzzedBinder.binder().check(Layers.of(Fuzzed.BASE, layer))) {
      assertThat(isInFlatLayer(fault.source())).as("blames its source: %s", fault).isTrue();
    }
    return Checks.routesAgree(FuzzedBinder.binder(), Fuzzed.BASE, layer, UnaryOperator.identity());
  }

  private static boolean isInFlatLayer(SourceInfo source) {
    return source.spans().stream().anyMatch(span -> span.source().name().equals("a.properties"))
        || source.toString().startsWith("environment variable APP_")
        || source.toString().startsWith("argument --");
  }
}
