package dev.lamina.microprofile;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Expands {@code ${name}} and {@code ${name:fallback}} in one value, and notes the names. */
final class Expression {
  /** SmallRye's own limit, which is also how it finds a cycle. */
  private static final int MAX_DEPTH = 32;

  private final Function<String, @Nullable String> texts;
  private final Set<String> names = new LinkedHashSet<>();
  private @Nullable String missing;
  private boolean encrypted;

  Expression(Function<String, @Nullable String> texts) {
    this.texts = texts;
  }

  /** Null if a name is not set, or leads back to itself. */
  @Nullable String expand(String text) {
    return expand(text, 0);
  }

  /** All that were looked up, at any depth. */
  Set<String> names() {
    return names;
  }

  /** The name that was not set; null after a cycle. */
  @Nullable String missing() {
    return missing;
  }

  /**
   * Whether it has SmallRye's {@code ${handler::text}}, which only the {@code Config} can decode.
   */
  boolean isEncrypted() {
    return encrypted;
  }

  private @Nullable String expand(String text, int depth) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); ) {
      int end = text.startsWith("${", i) ? find('}', text, i + 2) : -1;
      if (text.startsWith("\\${", i) || text.startsWith("$${", i)) {
        out.append("${");
        i += 3;
      } else if (end < 0) {
        out.append(text.charAt(i++));
      } else {
        String part = depth < MAX_DEPTH ? resolve(text.substring(i + 2, end), depth + 1) : null;
        if (part == null) {
          return null;
        }
        out.append(part);
        i = end + 1;
      }
    }
    return out.toString();
  }

  private @Nullable String resolve(String body, int depth) {
    int colon = find(':', body, 0);
    String name = expand(colon < 0 ? body : body.substring(0, colon), depth);
    if (name == null) {
      return null;
    }
    names.add(name);
    boolean handled = colon >= 0 && body.startsWith("::", colon);
    encrypted |= handled;
    String text = handled ? null : texts.apply(name);
    if (text != null && !text.isEmpty()) {
      return expand(text, depth);
    } else if (colon >= 0 && !handled) {
      return expand(body.substring(colon + 1), depth);
    }
    missing = name;
    return null;
  }

  /** The first such char that is in no inner braces, or -1. */
  private static int find(char wanted, String text, int from) {
    int open = 0;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == wanted && open == 0) {
        return i;
      }
      open += c == '{' ? 1 : c == '}' ? -1 : 0;
    }
    return -1;
  }
}
