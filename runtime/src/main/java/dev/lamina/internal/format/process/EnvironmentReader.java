package dev.lamina.internal.format.process;

import dev.lamina.internal.format.EnvironmentNames;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo.Provenance;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Reads the environment variables under a prefix. */
public final class EnvironmentReader {
  private EnvironmentReader() {}

  public static Tree read(String prefix, Map<String, String> variables) {
    String shown = EnvironmentNames.start(prefix);
    FlatLayer layer =
        new FlatLayer(
            "environment " + shown + "*",
            Input.Kind.ENVIRONMENT,
            new Provenance(Provenance.Kind.ENVIRONMENT, shown));
    // Sorted, since the environment has no order of its own.
    TreeMap<String, String> own = new TreeMap<>();
    boolean mayHoldLinks = false;
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      if (EnvironmentNames.withoutPrefix(variable.getKey(), prefix) != null) {
        own.put(variable.getKey(), variable.getValue());
        mayHoldLinks |= variable.getKey().contains("_PORT") && variable.getValue().contains("://");
      }
    }
    if (mayHoldLinks) {
      own.keySet().removeAll(ServiceLinks.in(own));
    }
    for (Map.Entry<String, String> variable : own.entrySet()) {
      String key =
          Objects.requireNonNull(EnvironmentNames.withoutPrefix(variable.getKey(), prefix));
      layer.add(
          variable.getKey(),
          key,
          Entry.Syntax.ENVIRONMENT,
          variable.getValue(),
          ScalarNode.Type.STRING);
    }
    return layer.finish();
  }
}
