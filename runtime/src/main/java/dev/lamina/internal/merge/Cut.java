package dev.lamina.internal.merge;

import dev.lamina.internal.syntax.Numbers;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.TagSyntax;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to take the first step off a flat key.
 *
 * @param rest null if the head is all of the key
 * @param bracketed whether the head stood in brackets
 */
record Cut(String head, @Nullable String rest, boolean bracketed, Tags tags) {
  /** No one key has more words, and the bound keeps a huge name from costing quadratic time. */
  private static final int MAX_WORDS = 32;

  /** Every way, shortest head first. There is always one. */
  static List<Cut> all(String key, Entry.Syntax syntax) {
    List<Cut> cuts = syntax == Entry.Syntax.ENVIRONMENT ? atUnderscores(key) : atDots(key);
    return cuts.isEmpty() ? List.of(whole(key)) : cuts;
  }

  /** The way that holds without a schema: at the first dot, or the first double underscore. */
  static Cut plain(String key, Entry.Syntax syntax) {
    List<Cut> cuts = all(key, syntax);
    return cuts.get(syntax == Entry.Syntax.ENVIRONMENT ? cuts.size() - 1 : 0);
  }

  static Cut whole(String key) {
    return new Cut(key, null, false, Tags.NONE);
  }

  /** The head as a list index, or -1. */
  int index() {
    return head.length() < 10 && Numbers.isDigits(head, 0, head.length())
        ? Integer.parseInt(head)
        : -1;
  }

  private static List<Cut> atUnderscores(String key) {
    List<Cut> cuts = new ArrayList<>();
    int hard = key.indexOf("__", 1);
    int end = hard > 0 && hard + 2 < key.length() ? hard : key.length();
    for (int i = key.indexOf('_', 1);
        i > 0 && i < end - 1 && cuts.size() < MAX_WORDS;
        i = key.indexOf('_', i + 1)) {
      cuts.add(new Cut(key.substring(0, i), key.substring(i + 1), false, Tags.NONE));
    }
    cuts.add(
        end == key.length()
            ? whole(key)
            : new Cut(key.substring(0, end), key.substring(end + 2), false, Tags.NONE));
    return cuts;
  }

  private static List<Cut> atDots(String key) {
    if (key.startsWith("[") || key.startsWith("\"")) {
      return enclosed(key);
    }
    List<Cut> cuts = new ArrayList<>();
    for (int i = 1; i < key.length() - 1 && cuts.size() < MAX_WORDS; i++) {
      char c = key.charAt(i);
      if (c == '.' || c == '[') {
        TagSyntax.TaggedKey tagged = TagSyntax.splitKey(key.substring(0, i));
        String rest = key.substring(c == '.' ? i + 1 : i);
        cuts.add(
            tagged == null
                ? new Cut(key.substring(0, i), rest, false, Tags.NONE)
                : new Cut(tagged.key(), rest, false, tagged.tags()));
        if (c == '[') {
          return cuts;
        }
      }
    }
    cuts.add(whole(key));
    return cuts;
  }

  /** {@code [0]}, {@code [a.b]} and {@code "a.b"} are each one step. */
  private static List<Cut> enclosed(String key) {
    boolean bracketed = key.charAt(0) == '[';
    int close = key.indexOf(bracketed ? ']' : '"', 1);
    String rest = close < 0 ? "" : key.substring(close + 1);
    if (close < 0
        || rest.equals(".")
        || !(rest.isEmpty() || rest.startsWith(".") || rest.startsWith("["))) {
      return List.of();
    }
    return List.of(
        new Cut(
            key.substring(1, close),
            rest.isEmpty() ? null : rest.startsWith(".") ? rest.substring(1) : rest,
            bracketed,
            Tags.NONE));
  }
}
