package dev.lamina.hocon;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.FileSpan;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Words the parser's complaints anew. Its own messages quote the text around the fault, which may
 * be a secret, so they only choose a message here and are never shown or kept as a cause.
 */
final class SyntaxMessages {
  private static final String QUOTE = "put text that holds punctuation in double quotes";

  private record Wording(String trigger, String message, String hint) {}

  /** The first whose trigger the parser's message holds is used. */
  private static final List<Wording> WORDINGS =
      List.of(
          new Wording(
              "unescaped newline",
              "this string is not closed",
              "end it on its line, or use triple quotes"),
          new Wording("string quote was still open", "this string is not closed", "end it with \""),
          new Wording(
              "does not allow unescaped",
              "a string here is not closed, or holds a control character",
              "write a tab as \\t, or use triple quotes"),
          new Wording(
              "backslash",
              "a string here has an escape that is not valid",
              "write a backslash as \\\\, or use triple quotes"),
          new Wording(
              "\\u",
              "a string here has \\u without four hex digits",
              "write a backslash as \\\\, or use triple quotes"),
          new Wording(
              "Reserved character",
              "this character is not allowed outside quotes",
              QUOTE + ", and a key with a tag too, as in \"hosts!prefer\""),
          new Wording("' not followed by", "this character is not allowed outside quotes", QUOTE),
          new Wording(
              "unbalanced close brace", "this brace closes nothing", "remove it, or open it above"),
          new Wording(
              "allowed in valid JSON",
              "this is not valid JSON",
              "end the name in .conf to use HOCON's syntax"),
          new Wording(
              "allowed in JSON",
              "this is not valid JSON",
              "end the name in .conf to use HOCON's syntax"),
          new Wording(
              "duplicate fields",
              "a key here is set twice, which JSON does not allow",
              "remove one"),
          new Wording(
              "+= does not work nested",
              "+= cannot be used within a list",
              "write the inner list in brackets"),
          new Wording(
              "include statement is nested",
              "a file that is included within a list cannot have substitutions",
              "include it under a key, and refer to that"),
          new Wording(
              "expecting include",
              "this include is not well formed",
              "write include \"name\", or put required(), file() or classpath() around the name"),
          new Wording(
              "include keyword",
              "include must be followed by a name in double quotes",
              "for a key of that name, write \"include\""),
          new Wording(
              "close parentheses", "a parenthesis of this include is not closed", "end it with )"),
          new Wording(
              "adjacent period",
              "a path here has an empty step",
              "put a key that holds dots in double quotes"),
          new Wording(
              "path expression",
              "a path here is not well formed",
              "a substitution has no fallback: write key = fallback, and then key = ${?NAME}"),
          new Wording("may not be followed by token", "expected =, : or { after a key", QUOTE),
          new Wording(
              "Expecting a value", "expected a value", "write \"\" for empty text, and " + QUOTE),
          new Wording("List should have", "expected an item, a comma or ]", QUOTE),
          new Wording("or a comma", "expected a comma or a new line after a value", QUOTE),
          new Wording(
              "trailing tokens",
              "there is more after the closing brace",
              "move it inside the braces"),
          new Wording("field name", "expected a key", QUOTE));

  private SyntaxMessages() {}

  static Diagnostic reword(com.typesafe.config.ConfigException failure, Marks marks) {
    String words = Objects.toString(failure.getMessage(), "");
    Line line = new Line(marks, failure.origin() == null ? 1 : failure.origin().lineNumber());
    if (words.contains("object at file root")) {
      return Diagnostic.error(
          "invalid-root", "the top level must be a map, not a list", line.span());
    } else if (failure instanceof com.typesafe.config.ConfigException.WrongType) {
      return mixedConcatenation(line.span());
    } else if (words.contains("include url()")) {
      return HoconMessages.urlInclude(
          marks.includes.stream()
              .filter(place -> place.text().contains("url("))
              .findFirst()
              .orElse(line.span()));
    }
    Optional<FileSpan> loneKey = Mistakes.loneKey(line, words);
    FileSpan open = Mistakes.open(marks, Integer.MAX_VALUE).peek();
    boolean atEnd =
        Stream.of("end of file", "was not closed", "triple-quoted").anyMatch(words::contains);
    if (open != null && loneKey.isEmpty() && (atEnd || open.text().equals("${"))) {
      String what =
          switch (open.text().charAt(0)) {
            case '"' -> "string";
            case '$' -> "substitution";
            case '[' -> "list";
            default -> "object";
          };
      return Diagnostic.error("syntax", "this " + what + " is not closed", open);
    }
    // A string that is not closed is noticed once its line has ended.
    int number = line.number() - (words.contains("unescaped newline") ? 1 : 0);
    FileSpan place =
        Mistakes.stray(line)
            .or(() -> Mistakes.stray(new Line(marks, number)))
            .or(() -> loneKey)
            .or(
                () ->
                    words.contains("unbalanced close")
                        ? Mistakes.surplusBrace(line)
                        : Optional.empty())
            .or(
                () ->
                    words.contains("path expression")
                        ? Mistakes.fallbackColon(line)
                        : Optional.empty())
            .orElse(line.span());
    return WORDINGS.stream()
        .filter(wording -> words.contains(wording.trigger))
        .map(wording -> Diagnostic.error("syntax", wording.message, place).withDetail(wording.hint))
        .findFirst()
        .orElse(Diagnostic.error("syntax", "this is not valid HOCON", place));
  }

  static Diagnostic mixedConcatenation(SourceInfo place) {
    return Diagnostic.error(
            "syntax", "text, lists and objects can be joined only to their own kind", place)
        .withDetail("+= adds to a list only; " + QUOTE);
  }

  static Diagnostic badProperties(Marks marks) {
    Matcher escape = Pattern.compile("\\\\u(?!\\p{XDigit}{4})").matcher(marks.file.text());
    return Diagnostic.error(
        "syntax",
        "\\u must be followed by four hex digits",
        escape.find() ? new FileSpan(marks.file, escape.start(), escape.end()) : marks.line(1));
  }
}
