package dev.lamina.internal.format.toml;

import dev.lamina.internal.format.SuspectMessages;
import dev.lamina.internal.tree.ScalarNode;
import org.jspecify.annotations.Nullable;

/** Reads TOML's four kinds of string. */
final class Strings {
  private Strings() {}

  static boolean opensMultiline(Cursor in) {
    return in.text.startsWith(in.peek() == '"' ? "\"\"\"" : "'''", in.at);
  }

  /** Reads the string whose opening quote is next. */
  static Item.Scalar read(Cursor in) {
    int start = in.at;
    String decoded = opensMultiline(in) ? multiline(in) : singleLine(in);
    return new Item.Scalar(start, in.at, ScalarNode.Type.STRING, decoded);
  }

  /** Returns null if there is no escape. */
  private static @Nullable String singleLine(Cursor in) {
    int start = in.at;
    char quote = in.text.charAt(in.at++);
    StringBuilder out = null;
    int copied = in.at;
    while (in.peek() != quote) {
      if (in.atLineEnd()) {
        boolean escapedQuote = quote == '"' && in.text.startsWith("\\\"", in.at - 2);
        throw in.fail(
            escapedQuote ? TomlMessages.ESCAPED_QUOTE : TomlMessages.UNCLOSED_STRING, start, in.at);
      } else if (in.peek() == '\\' && quote == '"') {
        out = out == null ? new StringBuilder() : out;
        out.append(in.text, copied, in.at).appendCodePoint(escape(in));
        copied = in.at;
      } else {
        in.skipTextCharacter();
      }
    }
    in.at++;
    if (out == null) {
      return null;
    }
    SuspectMessages.checkDrive(in.reading, start);
    return out.append(in.text, copied, in.at - 1).toString();
  }

  /** Every line break reads as LF, so that a value is the same however the file was saved. */
  private static String multiline(Cursor in) {
    int start = in.at;
    char quote = in.text.charAt(start);
    in.at += 3;
    in.takeLineBreak();
    StringBuilder out = new StringBuilder();
    while (in.peek() != Cursor.END) {
      int from = in.at;
      if (in.peek() == quote) {
        // Up to two quotes of the string's own may come before the closing three.
        while (in.peek() == quote && in.at - from < 5) {
          in.at++;
        }
        if (in.at - from >= 3) {
          return out.append(in.text, from, in.at - 3).toString();
        }
        out.append(in.text, from, in.at);
      } else if (in.takeLineBreak()) {
        out.append('\n');
      } else if (in.peek() != '\\' || quote != '"') {
        in.skipTextCharacter();
        out.append(in.text, from, in.at);
      } else if (!skipContinuation(in)) {
        out.appendCodePoint(escape(in));
      }
    }
    throw in.fail(TomlMessages.UNCLOSED_MULTILINE, start, start + 3);
  }

  /** Skips a backslash that ends its line, and all white space after it. */
  private static boolean skipContinuation(Cursor in) {
    int backslash = in.at++;
    in.skipSpaces();
    if (!in.takeLineBreak()) {
      in.at = backslash;
      return false;
    }
    do {
      in.skipSpaces();
    } while (in.takeLineBreak());
    return true;
  }

  private static int escape(Cursor in) {
    int start = in.at++;
    if (in.atLineEnd()) {
      throw in.fail(TomlMessages.UNKNOWN_ESCAPE, start, in.at);
    }
    int letter = in.text.codePointAt(in.at);
    in.at += Character.charCount(letter);
    return switch (letter) {
      case 'b' -> '\b';
      case 't' -> '\t';
      case 'n' -> '\n';
      case 'f' -> '\f';
      case 'r' -> '\r';
      case 'e' -> 0x1b;
      case '"', '\\' -> letter;
      case 'x' -> codePoint(in, start, 2);
      case 'u' -> codePoint(in, start, 4);
      case 'U' -> codePoint(in, start, 8);
      default -> throw in.fail(TomlMessages.UNKNOWN_ESCAPE, start, in.at);
    };
  }

  private static int codePoint(Cursor in, int start, int digits) {
    long value = 0;
    for (int i = 0; i < digits; i++, in.at++) {
      if (!Literals.isDigit(in.peek(), 16)) {
        throw in.fail(TomlMessages.SHORT_ESCAPE, start, in.at);
      }
      value = value * 16 + Character.digit(in.peek(), 16);
    }
    if (value > Character.MAX_CODE_POINT || (value >= 0xd800 && value <= 0xdfff)) {
      throw in.fail(TomlMessages.NOT_A_CHARACTER, start, in.at);
    }
    return (int) value;
  }
}
