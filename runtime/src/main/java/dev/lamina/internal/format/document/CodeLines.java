package dev.lamina.internal.format.document;

import dev.lamina.internal.text.Lines;
import java.util.HashSet;
import java.util.Set;

/** Steps through a script's code, past the lines that lie within a string or a block comment. */
final class CodeLines {
  private final String text;
  private final boolean isR;
  private final boolean isJulia;

  /** What was found to close nothing. Searching for it again would take quadratic time. */
  private final Set<String> missing = new HashSet<>();

  CodeLines(String text, String language) {
    this.text = text;
    this.isR = language.equals("r");
    this.isJulia = language.equals("julia");
  }

  /** The next line that starts as code. A string that is never closed counts as none. */
  int next(int line) {
    int i = line;
    while (i < text.length() && !Lines.isBreak(text.charAt(i))) {
      char c = text.charAt(i);
      if (c == '#') {
        int close = closingOfComment(i);
        if (close < 0) {
          break;
        }
        i = close + 2;
      } else if (opensTripleQuotes(i) && !isR) {
        i = Math.max(i, closingQuotes(i, 3)) + 3;
      } else if (c == '"' || (c == '\'' && !transposes(i)) || (c == '`' && (isR || isJulia))) {
        int rawEnd = isR ? endOfRawString(i) : -1;
        i = rawEnd >= 0 ? rawEnd : Math.max(i, closingQuotes(i, 1)) + 1;
      } else {
        i += text.startsWith("\\\"", i) || text.startsWith("\\'", i) ? 2 : 1;
      }
    }
    return Lines.next(text, i);
  }

  boolean opensTripleQuotes(int offset) {
    return text.startsWith("\"\"\"", offset) || text.startsWith("'''", offset);
  }

  /** Where a string's closing quotes start, or -1. */
  int closingQuotes(int open, int count) {
    String quotes = text.substring(open, open + count);
    boolean spansLines = count == 3 || isR || (isJulia && !quotes.equals("'"));
    for (int i = open + count; i < text.length() && !missing.contains(quotes); i++) {
      if (text.startsWith(quotes, i)) {
        return i;
      } else if (text.charAt(i) == '\\') {
        i += text.startsWith("\r\n", i + 1) ? 2 : 1;
      } else if (!spansLines && Lines.isBreak(text.charAt(i))) {
        return -1;
      }
    }
    missing.add(quotes);
    return -1;
  }

  /** Where the {@code =#} is, if one of Julia's block comments opens here; else -1. They nest. */
  int closingOfComment(int open) {
    if (!isJulia || !text.startsWith("#=", open) || missing.contains("=#")) {
      return -1;
    }
    int depth = 0;
    for (int i = open; i < text.length(); i++) {
      if (text.startsWith("#=", i) || text.startsWith("=#", i)) {
        depth += text.charAt(i) == '#' ? 1 : -1;
        if (depth == 0) {
          return i;
        }
        i++;
      }
    }
    missing.add("=#");
    return -1;
  }

  /** In Julia, an apostrophe right after a value is an operator. */
  private boolean transposes(int offset) {
    char before = offset == 0 ? ' ' : text.charAt(offset - 1);
    return isJulia && (Character.isLetterOrDigit(before) || "_)]}'.".indexOf(before) >= 0);
  }

  /** The offset after R's {@code r"(...)"} or {@code r"--[...]--"}, or -1 if this is none. */
  private int endOfRawString(int quote) {
    int bracket = quote + 1;
    while (text.startsWith("-", bracket)) {
      bracket++;
    }
    int kind = bracket < text.length() ? "([{".indexOf(text.charAt(bracket)) : -1;
    if (kind < 0 || !text.regionMatches(true, quote - 1, "r", 0, 1)) {
      return -1;
    }
    String closing = ")]}".charAt(kind) + text.substring(quote + 1, bracket) + text.charAt(quote);
    int close = missing.contains(closing) ? -1 : text.indexOf(closing, bracket);
    if (close < 0) {
      missing.add(closing);
      return -1;
    }
    return close + closing.length();
  }
}
