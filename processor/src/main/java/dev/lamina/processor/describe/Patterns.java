package dev.lamina.processor.describe;

import dev.lamina.processor.model.Constraint;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Regular expressions in the dialect of JSON Schema, which is JavaScript's. */
final class Patterns {
  private static final String MERGE = "(prefer|concat)";
  private static final String READING = "(md|str|path|glob)";

  /** The tag on a key whose value keeps its type, as in {@code "hosts!prefer"}. */
  static final String TAG = "!(" + MERGE + "|" + withMerge(READING) + ")";

  /** The tag on a key whose value is an expression. */
  static final String EXPRESSION_TAG = "!(" + withMerge("expr") + ")";

  /** The tag on a key whose items are taken out of the inherited list. */
  static final String REMOVE_TAG = "!(remove([,_]" + READING + ")?|" + READING + "[,_]remove)";

  /** What only Java has: most escapes, flags, atomic groups, possessives, and nested classes. */
  private static final Pattern JAVA_ONLY =
      Pattern.compile(
          "\\\\[^dDwWsSbBtnr.*+?^$(){}\\[\\]|/\\\\]|\\(\\?[^:=!]|[*+?}]\\+|&&|\\[[^\\]]*\\[|\\[\\^?]");

  private Patterns() {}

  /** Matches any of these texts. */
  static String anyOf(List<String> texts) {
    return texts.stream()
        .map(text -> text.replaceAll("[\\\\^$.*+?()\\[\\]{}|]", "\\\\$0"))
        .collect(Collectors.joining("|", "(", ")"));
  }

  /** A user's pattern, unless an editor might read it differently. */
  static Optional<String> portable(Constraint.Matches matches) {
    return matches.flags() != 0 || JAVA_ONLY.matcher(matches.regex()).find()
        ? Optional.empty()
        : Optional.of("^(?:" + matches.regex() + ")$");
  }

  private static String withMerge(String part) {
    return part + "([,_]" + MERGE + ")?|" + MERGE + "[,_]" + part;
  }
}
