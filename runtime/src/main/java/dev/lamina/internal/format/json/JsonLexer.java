package dev.lamina.internal.format.json;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.SuspectMessages;
import dev.lamina.internal.text.Lines;
import dev.lamina.internal.text.Lookalikes;
import java.util.HexFormat;

/** Splits JSON into tokens, and skips comments. It knows nothing of trees. */
final class JsonLexer {
  /** The kinds of token. */
  enum Token {
    OPEN_BRACE,
    CLOSE_BRACE,
    OPEN_BRACKET,
    CLOSE_BRACKET,
    COLON,
    COMMA,
    STRING,
    INTEGER,
    FLOAT,
    BOOLEAN,
    NULL,
    /** Anything else, such as a word without quotes. What was expected decides the message. */
    UNKNOWN,
    END
  }

  private final Reading reading;
  private final String text;
  private int start;
  private int position;
  private String string = "";
  private boolean warnedOfSpace;

  JsonLexer(Reading reading) {
    this.reading = reading;
    this.text = reading.text();
  }

  /** Where the latest token starts. */
  int start() {
    return start;
  }

  /** Where the latest token ends. */
  int end() {
    return position;
  }

  /** The latest string token's text, without its quotes and escapes. */
  String string() {
    return string;
  }

  /**
   * Moves to the next token.
   *
   * @throws ConfigException if a string or comment is malformed
   */
  Token next() {
    skipBlanks();
    start = position;
    if (position == text.length()) {
      return Token.END;
    }
    return switch (text.charAt(position++)) {
      case '{' -> Token.OPEN_BRACE;
      case '}' -> Token.CLOSE_BRACE;
      case '[' -> Token.OPEN_BRACKET;
      case ']' -> Token.CLOSE_BRACKET;
      case ':' -> Token.COLON;
      case ',' -> Token.COMMA;
      case '"' -> quoted();
      default -> word();
    };
  }

  private void skipBlanks() {
    while (position < text.length()) {
      char c = text.charAt(position);
      if (c == ' ' || c == '\n' || c == '\r' || c == '\t') {
        position++;
      } else if (c == '/' && text.startsWith("//", position)) {
        position = Lines.end(text, position);
      } else if (c == '/' && text.startsWith("/*", position)) {
        int close = text.indexOf("*/", position + 2);
        if (close < 0) {
          throw reading.fail(JsonMessages.unclosedComment(reading.span(position, position + 2)));
        }
        position = close + 2;
      } else if (c > 0x7f && Lookalikes.isOddSpace(c)) {
        // Between tokens it can only mean a space. One warning does for a whole pasted file.
        if (!warnedOfSpace) {
          reading.report(JsonMessages.oddSpace(reading.span(position, position + 1), c));
        }
        warnedOfSpace = true;
        position++;
      } else {
        return;
      }
    }
  }

  private Token quoted() {
    StringBuilder unescaped = null;
    int run = position;
    while (position < text.length() && !Lines.isBreak(text.charAt(position))) {
      char c = text.charAt(position);
      if (c == '"') {
        string =
            unescaped == null
                ? text.substring(run, position)
                : unescaped.append(text, run, position).toString();
        if (unescaped != null) {
          SuspectMessages.checkDrive(reading, start);
        }
        position++;
        return Token.STRING;
      } else if (c == '\\') {
        unescaped = unescaped == null ? new StringBuilder() : unescaped;
        unescaped.append(text, run, position).append(escape());
        run = position;
      } else if (c < ' ') {
        throw reading.fail(JsonMessages.controlCharacter(reading.span(position, position + 1), c));
      } else {
        position++;
      }
    }
    throw reading.fail(JsonMessages.unclosedString(reading, start, position));
  }

  private char escape() {
    int backslash = position;
    char letter = backslash + 1 < text.length() ? text.charAt(backslash + 1) : ' ';
    int simple = "\"\\/bfnrt".indexOf(letter);
    if (simple >= 0) {
      position += 2;
      return "\"\\/\b\f\n\r\t".charAt(simple);
    }
    position += 6;
    if (letter == 'u' && position <= text.length()) {
      int digits = backslash + 2;
      while (digits < position && HexFormat.isHexDigit(text.charAt(digits))) {
        digits++;
      }
      if (digits == position) {
        return (char) HexFormat.fromHexDigits(text, backslash + 2, position);
      }
    }
    throw reading.fail(JsonMessages.invalidEscape(reading.span(backslash, backslash + 1)));
  }

  private Token word() {
    while (position < text.length() && !endsWord(text.charAt(position))) {
      position++;
    }
    if (is("true") || is("false")) {
      return Token.BOOLEAN;
    }
    return is("null") ? Token.NULL : number();
  }

  private static boolean endsWord(char c) {
    return c <= ' ' || ",:{}[]\"/".indexOf(c) >= 0 || (c > 0x7f && Lookalikes.isOddSpace(c));
  }

  private boolean is(String word) {
    return position - start == word.length() && text.startsWith(word, start);
  }

  private Token number() {
    int first = text.charAt(start) == '-' ? start + 1 : start;
    int end = digits(first);
    if (end == first || (text.charAt(first) == '0' && end > first + 1)) {
      return Token.UNKNOWN;
    }
    if (end == position) {
      return Token.INTEGER;
    }
    if (text.charAt(end) == '.' && digits(end + 1) > end + 1) {
      end = digits(end + 1);
    }
    if (end + 1 < position && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
      int exponent = "+-".indexOf(text.charAt(end + 1)) >= 0 ? end + 2 : end + 1;
      end = digits(exponent) > exponent ? digits(exponent) : end;
    }
    return end == position ? Token.FLOAT : Token.UNKNOWN;
  }

  private int digits(int from) {
    int end = from;
    while (end < position && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
