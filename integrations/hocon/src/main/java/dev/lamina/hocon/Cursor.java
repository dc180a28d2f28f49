package dev.lamina.hocon;

import dev.lamina.source.SourceInfo.FileSpan;

/** Steps over the strings, comments and space of a file, which may be malformed. */
final class Cursor {
  private static final String RESERVED = "$\"{}[]:=,+#`^?!@*&\\";

  private final Outline outline;
  private final String text;
  private int at;

  Cursor(Outline outline) {
    this.outline = outline;
    this.text = outline.file.text();
  }

  int offset() {
    return at;
  }

  FileSpan since(int start) {
    return new FileSpan(outline.file, start, at);
  }

  boolean atEnd() {
    return at >= text.length();
  }

  boolean sees(String next) {
    return text.startsWith(next, at);
  }

  boolean seesAny(String chars) {
    return !atEnd() && chars.indexOf(text.charAt(at)) >= 0;
  }

  boolean takes(String next) {
    boolean seen = sees(next);
    at += seen ? next.length() : 0;
    return seen;
  }

  /** Takes a word only if it is a whole one. */
  boolean takesWord(String word) {
    int after = at + word.length();
    return sees(word) && (after == text.length() || endsWord(after)) && takes(word);
  }

  boolean atComment() {
    return sees("#") || sees("//");
  }

  boolean atLineEnd() {
    return atEnd() || seesAny("\n\r") || atComment();
  }

  /** Within the line. */
  void skipSpace() {
    while (!atLineEnd() && isSpace(text.charAt(at))) {
      at++;
    }
  }

  /** Space, comments and line breaks. */
  void skipBlank() {
    while (!atEnd() && (atComment() || isSpace(text.charAt(at)))) {
      at = atComment() ? restOfLine().end() : at + 1;
    }
  }

  FileSpan restOfLine() {
    return new FileSpan(outline.file, at, outline.file.lineEnd(outline.file.line(at)));
  }

  /** Takes a string, quoted or not. Returns false, having taken nothing, if there is none. */
  boolean takesString() {
    int start = at;
    if (takes("\"\"\"")) {
      int close = text.indexOf("\"\"\"", at);
      if (close < 0) {
        outline.unclosed.add(since(start));
      }
      at = close < 0 ? text.length() : close;
      while (sees("\"")) {
        at++;
      }
    } else if (takes("\"")) {
      while (!atEnd() && !seesAny("\"\n\r")) {
        at += sees("\\\"") || sees("\\\\") ? 2 : 1;
      }
      if (!takes("\"")) {
        outline.strays.add(new FileSpan(outline.file, start, start + 1));
      }
    } else {
      while (!atEnd() && (!endsWord(at) || (at > start && isSignOfExponent()))) {
        at++;
      }
    }
    return at > start;
  }

  private boolean isSignOfExponent() {
    return sees("+") && !sees("+=") && Character.toLowerCase(text.charAt(at - 1)) == 'e';
  }

  /** Takes a char that has no place here. */
  void skipStray() {
    at++;
    outline.strays.add(since(at - 1));
  }

  private boolean endsWord(int offset) {
    char c = text.charAt(offset);
    return RESERVED.indexOf(c) >= 0 || isSpace(c) || text.startsWith("//", offset);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\ufeff';
  }
}
