package dev.lamina.internal.format.yaml;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.StrayLines;
import dev.lamina.internal.format.SuspectMessages;
import dev.lamina.internal.text.Lines;
import dev.lamina.internal.text.Lookalikes;
import java.util.List;

/**
 * Valid YAML that is seldom what its author meant: lines that were joined into one value, and a
 * value that was taken for a comment or an anchor.
 */
final class Slips {
  static final String SPACE_AFTER_DASH = "put a space after the dash of each list item";

  /** A command line may well be folded, one option to a line. */
  private static final String OPTION =
      "--.*|-\\w .*|-D\\S+=.*|-X(m[snx]|ss|X:|log).*|-(javaagent|agentlib):.*";

  private Slips() {}

  /** Checks an unquoted value that spans lines, or starts with a dash. */
  static void checkPlain(Reading reading, int start, int end, boolean spansLines) {
    String text = reading.text();
    int first = start;
    while (first > 0 && text.charAt(first - 1) == ' ') {
      first--;
    }
    char before = first == 0 ? '\n' : text.charAt(first - 1);
    if (!spansLines && !Lines.isBreak(before)) {
      return;
    }
    List<String> lines =
        text.substring(start, end).lines().map(String::strip).filter(l -> !l.isEmpty()).toList();
    if (Lines.isBreak(before) && isListWithoutSpaces(lines)) {
      reading.report(
          SuspectMessages.misread(reading, start, end, "this is read as one text, not as a list")
              .withDetail(SPACE_AFTER_DASH + ", or put quotes around the text"));
    } else {
      // Under a key, several words are prose, where a dash may happen to start a line.
      checkLinesBelow(reading, start, end, before == '-' || !lines.get(0).contains(" "));
    }
  }

  private static boolean isListWithoutSpaces(List<String> lines) {
    return lacksSpaceAfterDash(lines.get(0))
        && (lines.size() > 1 || Character.isLetter(lines.get(0).charAt(1)))
        && lines.stream().allMatch(line -> line.startsWith("-") && !line.matches(OPTION));
  }

  /** Whether a stripped line starts like {@code -a}. A look-alike space has its own warning. */
  static boolean lacksSpaceAfterDash(String line) {
    return line.length() > 1
        && line.charAt(0) == '-'
        && line.charAt(1) != '-'
        && line.charAt(1) > ' '
        && !Lookalikes.isBlank(line.charAt(1));
  }

  private static void checkLinesBelow(Reading reading, int start, int end, boolean mayBeItem) {
    String text = reading.text();
    for (int line = Lines.next(text, start); line < end; line = Lines.next(text, line)) {
      int first = line + indent(text, line);
      // A plain {{ x }} may be for the app to fill in, but these govern the file's own lines.
      if (text.startsWith("{{-", first) || text.startsWith("{%", first)) {
        reading.report(StrayLines.tag(reading.span(first, first + 2)));
        return;
      } else if (mayBeItem && (text.startsWith("- ", first) || text.startsWith("-\t", first))) {
        reading.report(
            SuspectMessages.misread(
                    reading, first, end, "this line is joined to the value above, as one text")
                .withDetail("check the indentation: the items of one list start in the same column")
                .withDetail("if it is one text, put quotes around it"));
        return;
      }
    }
  }

  /** Warns of a quoted value that has swallowed the keys or items beside its own. */
  static void checkQuoted(Reading reading, int start, int end) {
    String text = reading.text();
    int own = Lines.start(text, start);
    int column = indent(text, own);
    if (own + column == start) {
      return;
    }
    while (text.startsWith("- ", own + column) && own + column + 2 < start) {
      column += 2;
    }
    for (int line = Lines.next(text, start); line < end; line = Lines.next(text, line)) {
      if (indent(text, line) <= column && Lines.at(text, line).matches(" *(-|[\\w.-]+:)( .*)?")) {
        reading.report(
            SuspectMessages.misread(
                    reading,
                    start,
                    end,
                    "this quote is not closed on its line, so the lines below are part of the value")
                .withDetail("close the quote, or indent the lines that continue the value"));
        return;
      }
    }
  }

  /** Checks what follows the colon or dash of a value that is empty. */
  static void checkEmpty(Reading reading, int offset) {
    String text = reading.text();
    int hash = offset + indent(text, offset);
    if (!text.startsWith("#", hash)) {
      return;
    }
    // A remark has a space after its sign, or several words, and "#[]" is a value put aside.
    String comment = Lines.at(text, hash + 1);
    if (comment.matches("[^\\s#\"']\\S*+(\\s+#.*)?|\\p{XDigit}{6}\\b.*")
        && !comment.matches("(?i)todo|fixme|\\[]|\\{}|[-=]+")) {
      reading.report(
          SuspectMessages.misread(
                  reading,
                  hash,
                  hash + 1 + comment.length(),
                  "this is read as a comment, so there is no value")
              .withDetail("put quotes around a value that starts with \"#\"")
              .withDetail("if it is a comment, put a space after the \"#\""));
    }
  }

  static Diagnostic idleAnchor(Reading reading, int start) {
    return SuspectMessages.misread(
            reading,
            start,
            Lines.end(reading.text(), start),
            "this is read as an anchor, so there is no value")
        .withDetail("put quotes around a value that starts with \"&\"");
  }

  private static int indent(String text, int offset) {
    int end = offset;
    while (text.startsWith(" ", end) || text.startsWith("\t", end)) {
      end++;
    }
    return end - offset;
  }
}
