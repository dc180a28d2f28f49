package dev.lamina.internal.keys;

import dev.lamina.internal.syntax.Numbers;
import dev.lamina.internal.text.Escapes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paths such as {@code hosts."a.example".ports[0]}. */
public final class KeyPath {
  private KeyPath() {}

  /** A key, or else the index of a list's item. */
  public record Step(@Nullable String key, int index) {
    @Override
    public String toString() {
      return key != null ? key : Integer.toString(index);
    }
  }

  public static String append(String path, String key) {
    return (path.isEmpty() ? "" : path + ".") + (needsQuotes(key) ? quote(key) : key);
  }

  public static String append(String path, Step step) {
    return step.key() != null ? append(path, step.key()) : path + "[" + step.index() + "]";
  }

  private static boolean needsQuotes(String key) {
    for (int i = 0; i < key.length(); i++) {
      if (key.charAt(i) <= ' ' || ".[]\"".indexOf(key.charAt(i)) >= 0) {
        return true;
      }
    }
    return key.isEmpty();
  }

  private static String quote(String key) {
    return '"' + key.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /**
   * The steps of a path. The empty path has none.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  public static List<Step> parse(String path) {
    List<Step> steps = new ArrayList<>();
    int i = 0;
    while (i < path.length()) {
      if (path.charAt(i) == '[') {
        i = bracketed(path, i + 1, steps);
      } else if (i > 0 && path.charAt(i) != '.') {
        throw malformed(path, i, "a dot or a bracket");
      } else {
        i = key(path, i == 0 ? 0 : i + 1, steps);
      }
    }
    return steps;
  }

  /**
   * The steps of a path that has no index.
   *
   * @throws IllegalArgumentException if it is malformed, or has one
   */
  public static List<String> keys(String path) {
    List<String> keys = new ArrayList<>();
    for (Step step : parse(path)) {
      if (step.key() == null) {
        throw malformed(path, path.indexOf('['), "a key");
      }
      keys.add(step.key());
    }
    return keys;
  }

  private static int bracketed(String path, int start, List<Step> steps) {
    int end;
    if (path.startsWith("\"", start)) {
      end = key(path, start, steps);
    } else {
      end = path.indexOf(']', start);
      if (end - start > 9 || !Numbers.isDigits(path, start, end)) {
        throw malformed(path, start, "an index");
      }
      steps.add(new Step(null, Integer.parseInt(path.substring(start, end))));
    }
    if (!path.startsWith("]", end)) {
      throw malformed(path, end, "a closing bracket");
    }
    return end + 1;
  }

  private static int key(String path, int start, List<Step> steps) {
    boolean quoted = path.startsWith("\"", start);
    StringBuilder key = new StringBuilder();
    int i = quoted ? start + 1 : start;
    for (; i < path.length() && (quoted ? "\"" : ".[").indexOf(path.charAt(i)) < 0; i++) {
      boolean escaped = quoted && path.charAt(i) == '\\' && i + 1 < path.length();
      key.append(path.charAt(escaped ? ++i : i));
    }
    if (quoted ? i == path.length() : i == start) {
      throw malformed(path, i, quoted ? "a closing quote" : "a key");
    }
    steps.add(new Step(key.toString(), -1));
    return quoted ? i + 1 : i;
  }

  private static IllegalArgumentException malformed(String path, int offset, String expected) {
    return new IllegalArgumentException(
        "expected "
            + expected
            + " at character "
            + (offset + 1)
            + " of the path "
            + Escapes.quote(path));
  }
}
