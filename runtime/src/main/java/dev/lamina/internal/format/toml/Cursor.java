package dev.lamina.internal.format.toml;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.format.Reading;

/** A place in the text, and the rules for what lies between tokens. */
final class Cursor {
  static final int END = -1;

  final Reading reading;
  final String text;
  int at;

  /** TOML forbids a lone CR, but in a file with no LF it can only be the line end. */
  private final boolean crEndsLines;

  Cursor(Reading reading) {
    this.reading = reading;
    this.text = reading.text();
    this.crEndsLines = text.indexOf('\n') < 0;
  }

  int peek() {
    return at < text.length() ? text.charAt(at) : END;
  }

  boolean take(char c) {
    if (peek() != c) {
      return false;
    }
    at++;
    return true;
  }

  void expect(char c, TomlMessages otherwise) {
    if (!take(c)) {
      throw fail(otherwise);
    }
  }

  void skipSpaces() {
    while (peek() == ' ' || peek() == '\t') {
      at++;
    }
  }

  /** Skips spaces and a comment, up to the line's end. */
  void skipComment() {
    skipSpaces();
    if (peek() == '#') {
      while (!atLineEnd()) {
        skipTextCharacter();
      }
    }
  }

  /** Skips spaces, comments and line breaks. */
  void skipBlank() {
    do {
      skipComment();
    } while (takeLineBreak());
  }

  boolean atLineEnd() {
    return peek() == END || lineBreakLength() > 0;
  }

  boolean takeLineBreak() {
    int length = lineBreakLength();
    at += length;
    return length > 0;
  }

  private int lineBreakLength() {
    int c = peek();
    if (c == '\n' || (c == '\r' && crEndsLines)) {
      return 1;
    }
    return c == '\r' && text.startsWith("\n", at + 1) ? 2 : 0;
  }

  /** Passes one character of a string or comment. */
  void skipTextCharacter() {
    int c = text.codePointAt(at);
    if (isForbidden(c)) {
      throw fail(TomlMessages.CONTROL_CHARACTER);
    }
    at += Character.charCount(c);
  }

  /** Control characters and halves of surrogate pairs may stand nowhere in a file. */
  static boolean isForbidden(int c) {
    return c < ' ' ? c != '\t' && c != '\n' : c == 0x7f || (c >= 0xd800 && c <= 0xdfff);
  }

  /** An error at the next character. If that is one that is hard to see, the error names it. */
  ConfigException fail(TomlMessages fault) {
    if (atLineEnd()) {
      return fail(fault, at, at);
    }
    int c = text.codePointAt(at);
    int end = at + Character.charCount(c);
    return isForbidden(c)
        ? reading.fail(TomlMessages.forbidden(c, reading.span(at, end)))
        : fail(fault, at, end);
  }

  ConfigException fail(TomlMessages fault, int start, int end) {
    return reading.fail(fault.at(reading.span(start, end), text.substring(start, end)));
  }
}
