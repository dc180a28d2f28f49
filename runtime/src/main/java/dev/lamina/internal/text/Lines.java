package dev.lamina.internal.text;

/** Finds the line around an offset, where LF, CRLF and CR each end one. */
public final class Lines {
  private Lines() {}

  public static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }

  public static int start(String text, int offset) {
    int start = offset;
    while (start > 0 && !isBreak(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** Where the line ends, before its break. */
  public static int end(String text, int offset) {
    int end = offset;
    while (end < text.length() && !isBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
