package dev.lamina.internal.format;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.text.Lookalikes;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.source.SourceInfo;
import java.util.List;

/** What readers say of text that parses, but probably not as its author meant. */
public final class SuspectMessages {
  private SuspectMessages() {}

  /** Adds a hint that names the first look-alike in the text, if it has one. */
  public static Diagnostic explain(Diagnostic diagnostic, String text) {
    String hint = Lookalikes.hint(text);
    return hint == null ? diagnostic : diagnostic.withDetail(hint);
  }

  /** The warning for a look-alike that is read as text of a key or value, not as syntax. */
  public static Diagnostic lookalike(Reading reading, int offset, boolean inKey) {
    char c = reading.text().charAt(offset);
    String what =
        Lookalikes.isCurlyQuote(c)
            ? "curly quote"
            : Lookalikes.isOddSpace(c) ? "non-breaking or special space" : "character";
    return explain(
        DiagnosticCode.SUSPICIOUS_CHARACTER.warning(
            "this " + what + " is read as part of the " + (inKey ? "key" : "value"),
            reading.span(offset, offset + 1)),
        String.valueOf(c));
  }

  /**
   * The warning for text that is not read as the value that was meant. Its snippet hides that text:
   * a schema can only mask what became a key's value, and the key's name may give no clue.
   */
  public static Diagnostic misread(Reading reading, int start, int end, String message) {
    SourceInfo place = reading.span(start, end);
    return DiagnosticCode.SYNTAX.warning(message, place).withSecrets(List.of(place));
  }

  public static String looksLike(String otherFormat, String ownFormat) {
    return "this text looks like " + otherFormat + ", but is read as " + ownFormat;
  }

  /** Warns of a value without quotes that starts or ends with what only looks like a space. */
  public static void checkEdges(Reading reading, int start, int end) {
    if (start < end && Lookalikes.isBlank(reading.text().charAt(start))) {
      reading.report(lookalike(reading, start, false));
    } else if (start < end && Lookalikes.isBlank(reading.text().charAt(end - 1))) {
      reading.report(lookalike(reading, end - 1, false));
    }
  }

  /** Whether the backslash at an offset follows a drive, as in {@code C:\temp}. */
  public static boolean followsDrive(String text, int backslash) {
    return backslash >= 2
        && text.charAt(backslash - 1) == ':'
        && Character.isLetter(text.charAt(backslash - 2))
        && (backslash == 2 || !Character.isLetterOrDigit(text.charAt(backslash - 3)));
  }

  /** Warns of a double-quoted string such as "C:\temp\new", which holds a tab and a line break. */
  public static void checkDrive(Reading reading, int quote) {
    String text = reading.text();
    if (text.startsWith(":\\", quote + 2)
        && followsDrive(text, quote + 3)
        && Character.isLetter(text.charAt(quote + 4))) {
      reading.report(
          DiagnosticCode.SUSPICIOUS_CHARACTER
              .warning(
                  "this looks like a Windows path, but its backslash starts an escape",
                  reading.span(quote + 3, quote + 5))
              .withDetail("double each backslash to keep it"));
    }
  }

  /** The warning for a backslash that was probably meant as itself. */
  public static Diagnostic lostBackslash(Reading reading, int offset) {
    return DiagnosticCode.SUSPICIOUS_CHARACTER
        .warning(
            "this backslash starts an escape, and is not kept", reading.span(offset, offset + 1))
        .withDetail("double each backslash to keep it");
  }
}
