package dev.lamina.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the parts of one {@code ${NAME:fallback}} lie in a text.
 *
 * @param colon the offset of the colon that ends the name, or -1
 * @param end the offset after the closing brace
 */
public record PlaceholderSyntax(String text, int start, int colon, int end) {
  /** More than any limit on depth allows. It keeps a hostile text from costing quadratic time. */
  private static final int MAX_NESTING = 1000;

  /** The placeholder whose dollar sign is at an offset, or null if it is not closed in time. */
  public static @Nullable PlaceholderSyntax at(String text, int start, int limit) {
    int open = 0;
    int colon = -1;
    boolean quoted = false;
    for (int i = start + 1; i < limit; i++) {
      char c = text.charAt(i);
      open += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (open == 0) {
        return new PlaceholderSyntax(text, start, colon, i + 1);
      }
      quoted ^= c == '"';
      colon = colon < 0 && c == ':' && !quoted ? i : colon;
    }
    return null;
  }

  /** Whether a text is one placeholder and nothing else. */
  public static boolean isWhole(String text) {
    PlaceholderSyntax first = text.startsWith("${") ? at(text, 0, text.length()) : null;
    return first != null && first.end == text.length();
  }

  /** The placeholders of a text up to any that is not closed, those in fallbacks too. */
  public static List<PlaceholderSyntax> allIn(String text) {
    List<PlaceholderSyntax> all = new ArrayList<>();
    int nested = 0;
    for (int i = text.indexOf("${"); i >= 0; i = text.indexOf("${", i + 2)) {
      if (!text.startsWith("$", i - 1)) {
        PlaceholderSyntax found = at(text, i, text.length());
        nested = !all.isEmpty() && i < all.get(all.size() - 1).end ? nested + 1 : 0;
        if (found == null || nested > MAX_NESTING) {
          break;
        }
        all.add(found);
      }
    }
    return all;
  }

  public String name() {
    return text.substring(start + 2, hasFallback() ? colon : end - 1).strip();
  }

  public boolean hasFallback() {
    return colon >= 0;
  }

  /** Whether it is the shell's {@code :-}, whose fallback also stands in for an empty value. */
  public boolean isShellForm() {
    return hasFallback() && text.charAt(colon + 1) == '-';
  }

  public int fallbackStart() {
    return hasFallback() ? colon + (isShellForm() ? 2 : 1) : end - 1;
  }

  /** As written; empty if there is none. */
  public String fallback() {
    return text.substring(fallbackStart(), end - 1);
  }
}
