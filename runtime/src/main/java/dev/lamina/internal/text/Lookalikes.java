package dev.lamina.internal.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Characters that arrive with text pasted from a web page or word processor, and pass for syntax.
 */
public final class Lookalikes {
  /** How far the full-width forms lie above their ASCII twins. */
  private static final int FULL_WIDTH = 0xfee0;

  private Lookalikes() {}

  /** A hint that names the character and its plain twin, or null if it is no lookalike. */
  public static @Nullable String hint(int c) {
    String code = String.format(Locale.ROOT, "(U+%04X)", c);
    if (isOddSpace(c)) {
      return "there is a non-breaking or other special space " + code + " here; use a plain space";
    }
    if (isCurlyQuote(c)) {
      return "there is a curly quote " + code + " here; use a straight one, \" or '";
    }
    if (isZeroWidth(c)) {
      return "there is an invisible character " + code + " here; delete it";
    }
    if (isWideSeparator(c)) {
      return "there is a full-width character "
          + code
          + " here; use a plain \""
          + (char) (c - FULL_WIDTH)
          + "\"";
    }
    return isDash(c) ? "there is a typographic dash " + code + " here; use a hyphen" : null;
  }

  /** The hint for the first lookalike in a text, or null if there is none. */
  public static @Nullable String hint(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isOddSpace(c) || isCurlyQuote(c) || isZeroWidth(c) || isDash(c) || isWideSeparator(c)) {
        return hint(c);
      }
    }
    return null;
  }

  public static boolean isOddSpace(int c) {
    return c > 0x7f && Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  /** Whether a character shows as a space or as nothing, though no format takes it for a space. */
  public static boolean isBlank(int c) {
    return isOddSpace(c) || isZeroWidth(c);
  }

  public static boolean isCurlyQuote(int c) {
    return c >= 0x2018 && c <= 0x201f;
  }

  public static boolean isZeroWidth(int c) {
    return c == 0x200b || c == 0x2060 || c == 0xfeff;
  }

  /**
   * Whether a range starts with a curly quote that was meant as syntax: it wraps the whole range,
   * or is never closed. Prose that merely starts with a quotation does not count.
   */
  public static boolean isCurlyQuoted(String text, int start, int end) {
    if (end - start < 2 || !isCurlyQuote(text.charAt(start))) {
      return false;
    }
    boolean isDouble = text.charAt(start) >= 0x201c;
    for (int i = start + 1; i < end - 1; i++) {
      char c = text.charAt(i);
      if (isCurlyQuote(c) && (isDouble ? c >= 0x201c : c == 0x2018)) {
        return false;
      }
    }
    char last = text.charAt(end - 1);
    return isDouble || last == '\'' || (isCurlyQuote(last) && last < 0x201c);
  }

  public static boolean isDash(int c) {
    return (c >= 0x2010 && c <= 0x2015) || c == 0x2212;
  }

  /** The colon, equals sign and comma that Chinese and Japanese input methods type. */
  public static boolean isWideSeparator(int c) {
    return isWideAssignment(c) || c == ',' + FULL_WIDTH;
  }

  public static boolean isWideAssignment(int c) {
    return c == ':' + FULL_WIDTH || c == '=' + FULL_WIDTH;
  }
}
