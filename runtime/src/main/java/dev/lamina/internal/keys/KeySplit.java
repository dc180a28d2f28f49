package dev.lamina.internal.keys;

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
record KeySplit(String head, @Nullable String rest, boolean bracketed, Tags tags) {
  /** No one key has more words, and the bound keeps a huge name from costing quadratic time. */
  private static final int MAX_WORDS = 32;

  /** Every way, shortest head first. There is always one. */
  static List<KeySplit> all(String key, Entry.Syntax syntax) {
    List<KeySplit> splits =
        syntax == Entry.Syntax.ENVIRONMENT
            ? atUnderscores(key)
            : atDots(key, syntax == Entry.Syntax.DASHED);
    return splits.isEmpty() ? List.of(whole(key)) : splits;
  }

  /** The way that holds without a schema: at the first dot, or the first double underscore. */
  static KeySplit plain(String key, Entry.Syntax syntax) {
    List<KeySplit> splits = all(key, syntax);
    return splits.get(syntax == Entry.Syntax.ENVIRONMENT ? splits.size() - 1 : 0);
  }

  static KeySplit whole(String key) {
    return new KeySplit(key, null, false, Tags.NONE);
  }

  /** The head as a list index, or -1. */
  int index() {
    return head.length() < 10 && Numbers.isDigits(head, 0, head.length())
        ? Integer.parseInt(head)
        : -1;
  }

  private static List<KeySplit> atUnderscores(String key) {
    List<KeySplit> splits = new ArrayList<>();
    if (key.length() > 1 && key.charAt(0) == '_' && key.charAt(1) != '_') {
      // MAP___SIZE is the field "size" of the entry "_".
      splits.add(new KeySplit("_", key.substring(1), false, Tags.NONE));
    }
    int hard = key.indexOf("__", 1);
    int end = hard > 0 && hard + 2 < key.length() ? hard : key.length();
    for (int i = key.indexOf('_', 1);
        i > 0 && i < end - 1 && splits.size() < MAX_WORDS;
        i = key.indexOf('_', i + 1)) {
      splits.add(new KeySplit(key.substring(0, i), key.substring(i + 1), false, Tags.NONE));
    }
    splits.add(
        end == key.length()
            ? whole(key)
            : new KeySplit(key.substring(0, end), key.substring(end + 2), false, Tags.NONE));
    return splits;
  }

  private static List<KeySplit> atDots(String key, boolean andDashes) {
    if (key.startsWith("[") || key.startsWith("\"")) {
      return enclosed(key);
    }
    List<KeySplit> splits = new ArrayList<>();
    for (int i = 1; i < key.length() - 1 && splits.size() < MAX_WORDS; i++) {
      char c = key.charAt(i);
      if (c == '.' || c == '[' || (c == '-' && andDashes)) {
        TagSyntax.TaggedKey tagged = TagSyntax.splitKey(key.substring(0, i));
        String rest = key.substring(c == '[' ? i : i + 1);
        splits.add(
            tagged == null
                ? new KeySplit(key.substring(0, i), rest, false, Tags.NONE)
                : new KeySplit(tagged.key(), rest, false, tagged.tags()));
        if (c == '[') {
          return splits;
        }
      }
    }
    splits.add(whole(key));
    return splits;
  }

  /** {@code [0]}, {@code [a.b]} and {@code "a.b"} are each one step. */
  private static List<KeySplit> enclosed(String key) {
    boolean bracketed = key.charAt(0) == '[';
    int close = key.indexOf(bracketed ? ']' : '"', 1);
    String rest = close < 0 ? "" : key.substring(close + 1);
    if (close < 0
        || rest.equals(".")
        || !(rest.isEmpty() || rest.startsWith(".") || rest.startsWith("["))) {
      return List.of();
    }
    return List.of(
        new KeySplit(
            key.substring(1, close),
            rest.isEmpty() ? null : rest.startsWith(".") ? rest.substring(1) : rest,
            bracketed,
            Tags.NONE));
  }
}
