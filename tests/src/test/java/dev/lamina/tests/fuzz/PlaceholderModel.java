package dev.lamina.tests.fuzz;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The documented rules of placeholders, for variables and for top-level keys in lower case. */
final class PlaceholderModel {
  /** The text needs more than this model knows: a path, a list, a map or a limit. */
  static final class Unmodelled extends Exception {
    private static final long serialVersionUID = 1L;
  }

  private final Map<String, String> variables;
  private final Map<String, String> keys;
  private final Set<String> open = new HashSet<>();
  private int lookUps;

  /** A key that holds no scalar maps to null. */
  PlaceholderModel(Map<String, String> variables, Map<String, String> keys) {
    this.variables = variables;
    this.keys = keys;
  }

  /** Empty if a placeholder is unclosed, unresolved or cyclic. */
  Optional<String> valueOf(String key) throws Unmodelled {
    if (keys.get(key) == null) {
      throw new Unmodelled();
    }
    if (!open.add(key)) {
      return Optional.empty();
    }
    Optional<String> value = expand(keys.get(key));
    open.remove(key);
    return value;
  }

  private Optional<String> expand(String text) throws Unmodelled {
    int start = text.indexOf("${");
    if (start < 0) {
      return Optional.of(text);
    }
    if (text.startsWith("$", start - 1)) {
      return expand(text.substring(start + 2)).map(rest -> text.substring(0, start) + "{" + rest);
    }
    int end = start + 2;
    for (int depth = 1; depth > 0; end++) {
      if (end == text.length()) {
        return Optional.empty();
      }
      depth += text.charAt(end) == '{' ? 1 : text.charAt(end) == '}' ? -1 : 0;
    }
    Optional<String> value = resolve(text.substring(start + 2, end - 1).split(":-", 2));
    return value.isEmpty()
        ? value
        : expand(text.substring(end)).map(rest -> text.substring(0, start) + value.get() + rest);
  }

  private Optional<String> resolve(String[] nameAndFallback) throws Unmodelled {
    String name = nameAndFallback[0];
    if (!name.matches("[a-z]+|[A-Z]+") || ++lookUps > 100) {
      throw new Unmodelled();
    }
    Optional<String> value = Optional.ofNullable(variables.get(name));
    if (keys.containsKey(name)) {
      value = valueOf(name);
      if (value.isEmpty()) {
        return value;
      }
    }
    return nameAndFallback.length == 2 && value.orElse("").isEmpty()
        ? expand(nameAndFallback[1])
        : value;
  }
}
