package dev.lamina.internal.format.process;

import dev.lamina.internal.format.EnvironmentNames;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo.Provenance;
import java.util.HashMap;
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
    for (String name : variables.keySet()) {
      if (EnvironmentNames.withoutPrefix(name, prefix) != null) {
        String value = valueOf(name, variables);
        own.put(name, value);
        mayHoldLinks |= name.contains("_PORT") && value.contains("://");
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

  /**
   * Walking the entries of the process's environment is slow to start, but nothing else finds a
   * name that the locale cannot encode.
   */
  private static String valueOf(String name, Map<String, String> variables) {
    String value = variables.get(name);
    return value != null ? value : Objects.requireNonNull(new HashMap<>(variables).get(name));
  }
}
