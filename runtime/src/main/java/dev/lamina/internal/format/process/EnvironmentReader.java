package dev.lamina.internal.format.process;

import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo.Provenance;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the environment variables under a prefix. A .env file shares its rule for the prefix. */
public final class EnvironmentReader {
  private EnvironmentReader() {}

  public static Tree read(String prefix, Map<String, String> variables) {
    String shown = start(prefix);
    FlatLayer layer =
        new FlatLayer(
            "environment " + shown + "*",
            Input.Kind.ENVIRONMENT,
            new Provenance(Provenance.Kind.ENVIRONMENT, shown));
    // Sorted, since the environment has no order of its own.
    TreeMap<String, String> own = new TreeMap<>();
    boolean mayHoldLinks = false;
    for (String name : variables.keySet()) {
      if (withoutPrefix(name, prefix) != null) {
        String value = valueOf(name, variables);
        own.put(name, value);
        mayHoldLinks |= name.contains("_PORT") && value.contains("://");
      }
    }
    if (mayHoldLinks) {
      own.keySet().removeAll(ServiceLinks.in(own));
    }
    for (Map.Entry<String, String> variable : own.entrySet()) {
      String key = Objects.requireNonNull(withoutPrefix(variable.getKey(), prefix));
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
    String value = name.indexOf('\ufffd') < 0 ? variables.get(name) : null;
    return value != null ? value : Objects.requireNonNull(new HashMap<>(variables).get(name));
  }

  /**
   * Cuts {@code APP_} or {@code APP__} from a name, in any letter case. The prefix may be given
   * with or without its underscore, and an empty one leaves every name whole.
   *
   * @return null if the name is not under the prefix, or is nothing but the prefix
   */
  public static @Nullable String withoutPrefix(String name, String prefix) {
    int length = prefix.length();
    while (length > 0 && prefix.charAt(length - 1) == '_') {
      length--;
    }
    if (length == 0) {
      return name;
    }
    if (!name.regionMatches(true, 0, prefix, 0, length) || !name.startsWith("_", length)) {
      return null;
    }
    int start = length + (name.startsWith("__", length) ? 2 : 1);
    return start == name.length() ? null : name.substring(start);
  }

  /** What stands before every name: {@code APP_} for {@code APP}, and nothing for no prefix. */
  public static String start(String prefix) {
    return prefix.isEmpty() || prefix.endsWith("_") ? prefix : prefix + "_";
  }
}
