package dev.lamina.internal.format.dotenv;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.SuspectMessages;
import dev.lamina.internal.text.Lines;
import dev.lamina.internal.tree.DiagnosticCode;

/** Faults in a .env file. No message repeats a value, since any value may be a secret. */
final class DotEnvMessages {
  private DotEnvMessages() {}

  static Diagnostic noAssignment(Reading reading, int nameStart, int at) {
    String message =
        at == nameStart ? "expected the name of a variable" : "expected \"=\" after the name";
    return error(message, reading, at)
        .withDetail("write NAME=value, and put quotes around a value of several lines");
  }

  static Diagnostic textAfterQuote(Reading reading, int opening, int at) {
    Diagnostic error =
        error("unexpected text after the closing quote", reading, at)
            .withDetail(
                reading.text().charAt(opening) == '"'
                    ? "within double quotes, write a double quote as \\\""
                    : "within single quotes, write a single quote as \\'");
    return Lines.end(reading.text(), opening) < at
        ? error.withRelated("the quote opens here", reading.span(opening, opening + 1))
        : error;
  }

  static Diagnostic unclosedQuote(Reading reading, int opening) {
    return error("this quote is never closed", reading, opening);
  }

  /** Marks one character, and names any look-alike from there to the end of the line. */
  private static Diagnostic error(String message, Reading reading, int at) {
    String rest = reading.text().substring(at, Lines.end(reading.text(), at));
    int width = rest.isEmpty() ? 0 : Character.charCount(rest.codePointAt(0));
    return SuspectMessages.explain(
        DiagnosticCode.SYNTAX.error(message, reading.span(at, at + width)), rest);
  }
}
