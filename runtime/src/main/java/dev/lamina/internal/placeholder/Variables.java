package dev.lamina.internal.placeholder;

import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tree;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What placeholders can name besides keys.
 *
 * @param first looked at before the keys
 * @param withSystemProperties whether those are looked at after the keys
 */
record Variables(Map<String, String> first, boolean withSystemProperties) {
  /** The process's variables, then those of the .env files, of which the highest wins. */
  static Variables of(Map<String, String> process, Tree[] layers) {
    Map<String, String> all = new HashMap<>();
    for (Tree layer : layers) {
      for (Entry variable : layer.variables()) {
        if (variable.input().isEnvFile() && variable.value() instanceof ScalarNode value) {
          all.put(variable.input().spelling(), value.text());
        }
      }
    }
    all.putAll(process);
    return new Variables(all, true);
  }

  @Nullable String last(String name) {
    return withSystemProperties && !name.isEmpty() ? System.getProperty(name) : null;
  }
}
