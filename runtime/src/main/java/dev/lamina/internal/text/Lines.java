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

  /** The offset at which the next line starts, or the text's end. */
  public static int next(String text, int offset) {
    int end = end(text, offset);
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  /** The line from an offset on, without its line break or the white space before that. */
  public static String at(String text, int offset) {
    return text.substring(offset, end(text, offset)).stripTrailing();
  }

  /** The start of the first line, from this one on, that is not blank; or the text's end. */
  public static int skipBlank(String text, int offset) {
    int i = offset;
    while (i < text.length() && at(text, i).isEmpty()) {
      i = next(text, i);
    }
    return i;
  }
}
