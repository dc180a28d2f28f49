package dev.lamina.internal.format;

import dev.lamina.internal.text.Lines;

/**
 * Refuses a text with too many nodes before any is built, which would take seconds. It skims the
 * text and may count too few, but never too many; the reader then holds the exact limit.
 */
public final class Census {
  /** Up to this length a reader is quick enough, and need not load this class. */
  public static final int SHORT_TEXT = 1 << 20;

  private final Reading reading;
  private final String text;
  private int at;
  private int nodes;

  private Census(Reading reading) {
    this.reading = reading;
    this.text = reading.text();
  }

  /** Each comma follows a value. */
  public static void json(Reading reading) {
    new Census(reading).json();
  }

  /** Each comma follows a value, and each statement defines one. */
  public static void toml(Reading reading) {
    new Census(reading).toml();
  }

  /** Each line sets a key, unless it is a comment or continues another. */
  public static void properties(Reading reading) {
    new Census(reading).properties();
  }

  /** Each key and dash of a block has a value, and each comma between brackets follows one. */
  public static void yaml(Reading reading) {
    new Census(reading).yaml();
  }

  private void json() {
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == ',') {
        count();
      } else if (c == '"') {
        skipQuoted(1);
      } else if (c == '/' && charAt(at + 1) == '*') {
        int close = text.indexOf("*/", at + 2);
        at = close < 0 ? text.length() : close + 1;
      } else if (c == '/') {
        at = Lines.end(text, at);
      }
    }
  }

  private void toml() {
    int depth = 0;
    boolean inStatement = false;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '#') {
        at = Lines.end(text, at) - 1;
      } else if (c <= ' ') {
        inStatement &= depth > 0 || !Lines.isBreak(c);
      } else {
        if (c == ',' || !inStatement) {
          count();
        }
        inStatement = true;
        depth += nesting(c);
        if (c == '"' || c == '\'') {
          skipQuoted(charAt(at + 1) == c && charAt(at + 2) == c ? 3 : 1);
        }
      }
    }
  }

  private void properties() {
    boolean continued = false;
    for (; at < text.length(); at = Lines.next(text, at)) {
      skipSpaces();
      if (!continued && charAt(at) > ' ' && "#!\\".indexOf(charAt(at)) < 0) {
        count();
      }
      at = Lines.end(text, at);
      continued = at > 0 && charAt(at - 1) == '\\';
    }
  }

  private void yaml() {
    // The column of the latest key or dash. Lines that are indented further continue its scalar.
    int owner = -1;
    boolean inScalar = false;
    for (; at < text.length(); at = Lines.next(text, at)) {
      int lineStart = at;
      skipSpaces();
      if (endsLine() || (inScalar && at - lineStart > owner)) {
        continue;
      }
      inScalar = false;
      while (!endsLine() && !inScalar) {
        int column = at - lineStart;
        skipYamlProperties();
        if (charAt(at) == '?' || text.startsWith("<<", at)) {
          // These do not stand for one value each, so all that is below them is passed over.
          owner = column;
          inScalar = true;
        } else if (!endsLine()) {
          inScalar = !isIndicator('-') && !skipYamlValue();
          if (!inScalar) {
            count();
            owner = column;
            at++;
            skipSpaces();
          }
        }
      }
    }
  }

  /** Passes anchors, tags and the dashes that start a document. */
  private void skipYamlProperties() {
    while (charAt(at) == '&'
        || charAt(at) == '!'
        || (text.startsWith("---", at)
            && charAt(at + 3) <= ' '
            && (at == 0 || Lines.isBreak(charAt(at - 1))))) {
      while (charAt(at) > ' ') {
        at++;
      }
      skipSpaces();
    }
  }

  /** Passes a scalar or brackets, and tells whether a colon makes that a key. */
  private boolean skipYamlValue() {
    char first = charAt(at);
    if (nesting(first) > 0) {
      skipYamlBrackets();
    } else if (first == '"' || first == '\'') {
      skipQuoted(1);
    }
    while (!endsLine() && !isIndicator(':')) {
      at++;
    }
    return isIndicator(':');
  }

  private void skipYamlBrackets() {
    int depth = 0;
    boolean startsValue = true;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      depth += nesting(c);
      if (depth == 0) {
        return;
      } else if (c == ',') {
        count();
      } else if (c == '#' && endsLine()) {
        at = Lines.end(text, at);
        continue;
      } else if (startsValue && (c == '"' || c == '\'')) {
        skipQuoted(1);
      } else if ("\"'!#".indexOf(c) >= 0) {
        // Only a parser can tell what this starts, so the count ends here.
        at = text.length();
        return;
      }
      boolean colon = c == ':' && (isIndicator(':') || charAt(at - 1) == '"');
      startsValue = c <= ' ' ? startsValue : c == ',' || colon || nesting(c) > 0;
    }
  }

  /** Moves from a string's first quote to its last. Only double quotes know the backslash. */
  private void skipQuoted(int quotes) {
    int open = at;
    char quote = text.charAt(open);
    for (at += quotes; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\\' && quote == '"') {
        at++;
      } else if (c == quote && text.regionMatches(at, text, open, quotes)) {
        if (charAt(at + quotes) != quote) {
          at += quotes - 1;
          return;
        }
        // YAML doubles a quote to escape it, and TOML allows more before the closing three.
        at += quotes == 1 ? 1 : 0;
      }
    }
    at = text.length();
  }

  private boolean isIndicator(char c) {
    return charAt(at) == c && charAt(at + 1) <= ' ';
  }

  private boolean endsLine() {
    char c = charAt(at);
    return Lines.isBreak(c) || (c == '#' && (at == 0 || charAt(at - 1) <= ' '));
  }

  private void skipSpaces() {
    while (charAt(at) == ' ' || charAt(at) == '\t') {
      at++;
    }
  }

  private static int nesting(char c) {
    return c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
  }

  private char charAt(int offset) {
    return offset < text.length() ? text.charAt(offset) : '\n';
  }

  private void count() {
    if (++nodes > reading.bounds().nodes()) {
      reading.count(nodes, at, at);
    }
  }
}
