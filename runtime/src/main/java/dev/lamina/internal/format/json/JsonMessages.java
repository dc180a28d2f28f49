package dev.lamina.internal.format.json;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.SuspectMessages;
import dev.lamina.internal.format.json.JsonLexer.Token;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.source.SourceInfo;

/** Faults in JSON. No message repeats a value, since any value may be a secret. */
final class JsonMessages {
  private JsonMessages() {}

  static Diagnostic rootIsNoObject(Node root) {
    return DiagnosticCode.INVALID_ROOT
        .error(
            "the top level must be an object, found "
                + (root instanceof ListNode ? "an array" : "a single value"),
            root.source())
        .withDetail("put the settings between { and }");
  }

  static Diagnostic expected(String what, Reading reading, JsonLexer lexer) {
    Diagnostic error =
        DiagnosticCode.SYNTAX.error("expected " + what, reading.span(lexer.start(), lexer.end()));
    String found = reading.text().substring(lexer.start(), lexer.end());
    if (found.startsWith("'")) {
      return error.withDetail("JSON has no single quotes; use double quotes");
    }
    if (found.startsWith("#")) {
      return error.withDetail("a comment starts with //");
    }
    return found.startsWith("\"") ? error : SuspectMessages.explain(error, found);
  }

  static Diagnostic expectedValue(Token token, Reading reading, JsonLexer lexer) {
    Diagnostic error = expected("a value", reading, lexer);
    if (token != Token.UNKNOWN || !error.details().isEmpty()) {
      return error;
    }
    return error
        .withDetail("put double quotes around text; true, false and null are lower case")
        .withDetail("a number looks like 10, -0.5 or 1e3, with no leading zeros or plus sign");
  }

  static Diagnostic expectedComma(int opening, Token token, Reading reading, JsonLexer lexer) {
    Diagnostic error = expected("\",\" or " + closing(reading, opening), reading, lexer);
    if (token == Token.CLOSE_BRACE || token == Token.CLOSE_BRACKET) {
      return error.withRelated("the bracket opens here", reading.span(opening, opening + 1));
    }
    return error.details().isEmpty()
        ? error.withDetail("a comma may be missing before this")
        : error;
  }

  static Diagnostic unclosedBracket(Reading reading, int opening) {
    return DiagnosticCode.SYNTAX.error(
        "this bracket is never closed with " + closing(reading, opening),
        reading.span(opening, opening + 1));
  }

  static Diagnostic unclosedComment(SourceInfo source) {
    return DiagnosticCode.SYNTAX.error("this comment is never closed with \"*/\"", source);
  }

  static Diagnostic unclosedString(Reading reading, int start, int end) {
    Diagnostic error =
        DiagnosticCode.SYNTAX
            .error("this quote is not closed on its line", reading.span(start, start + 1))
            .withDetail("write a line break in a string as \\n");
    return SuspectMessages.explain(error, reading.text().substring(start, end));
  }

  static Diagnostic invalidEscape(SourceInfo source) {
    return DiagnosticCode.SYNTAX
        .error("this escape is not valid", source)
        .withDetail("double the backslash to keep it");
  }

  static Diagnostic controlCharacter(SourceInfo source, char c) {
    return DiagnosticCode.SYNTAX
        .error("a string cannot hold a control character", source)
        .withDetail("write it as " + Escapes.visible(String.valueOf(c)));
  }

  static Diagnostic oddSpace(SourceInfo source, char c) {
    return SuspectMessages.explain(
        DiagnosticCode.SUSPICIOUS_CHARACTER.warning(
            "this is not valid JSON, and is read as a plain space here and below", source),
        String.valueOf(c));
  }

  private static String closing(Reading reading, int opening) {
    return reading.text().charAt(opening) == '{' ? "\"}\"" : "\"]\"";
  }
}
