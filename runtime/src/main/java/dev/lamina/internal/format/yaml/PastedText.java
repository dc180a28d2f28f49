package dev.lamina.internal.format.yaml;

import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.SuspectMessages;
import dev.lamina.internal.text.Lines;
import dev.lamina.internal.text.Lookalikes;

/**
 * Finds look-alikes that YAML takes for the text of an unquoted scalar, where the author meant
 * indentation, a separator or quotes. Inside prose the same characters pass in silence.
 */
final class PastedText {
  private PastedText() {}

  static void check(Reading reading, String text, int start, int end, boolean isKey) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0xa0) {
        inspect(reading, start, end, isKey);
        return;
      }
    }
  }

  private static void inspect(Reading reading, int start, int end, boolean isKey) {
    String text = reading.text();
    if (Lookalikes.isBlank(text.charAt(start)) && isKey) {
      reading.report(YamlMessages.falseIndentation(reading, start));
      return;
    }
    int suspect = suspect(text, start, end, isKey);
    if (suspect >= 0) {
      reading.report(SuspectMessages.lookalike(reading, suspect, isKey));
    }
  }

  private static int suspect(String text, int start, int end, boolean isKey) {
    if (Lookalikes.isBlank(text.charAt(start)) || Lookalikes.isCurlyQuoted(text, start, end)) {
      return start;
    }
    if (Lookalikes.isBlank(text.charAt(end - 1))) {
      return end - 1;
    }
    // Where a key or a list item could start, the first word may have been meant as one.
    boolean leading = isKey || !followsKey(text, start);
    if (leading && end - start > 2) {
      char first = text.charAt(start);
      char second = text.charAt(start + 1);
      if (first == '-' && Lookalikes.isBlank(second)) {
        return start + 1;
      }
      if (Lookalikes.isDash(first) && second == ' ' && startsLine(text, start)) {
        return start;
      }
    }
    int wideColon = isKey || startsLine(text, start) ? wideColon(text, start, end) : -1;
    if (wideColon >= 0) {
      return wideColon;
    }
    boolean firstWord = leading;
    for (int i = start + 1; i < end; i++) {
      char c = text.charAt(i);
      char before = text.charAt(i - 1);
      if (Lookalikes.isOddSpace(c)) {
        boolean separates = firstWord && before == ':';
        boolean startsComment = text.startsWith("# ", i + 1);
        if (separates || startsComment || startsLine(text, i)) {
          return i;
        }
        firstWord = false;
      } else if (isKey && Lookalikes.isZeroWidth(c)) {
        return i;
      } else if (c <= ' ') {
        firstWord = false;
      }
    }
    return -1;
  }

  /** After an ASCII word it was meant for a key's colon; after any other it is prose. */
  private static int wideColon(String text, int start, int end) {
    int i = start;
    while (i < end && text.charAt(i) > ' ' && text.charAt(i) < 0x7f) {
      i++;
    }
    return i > start && i < end && Lookalikes.isWideAssignment(text.charAt(i)) ? i : -1;
  }

  private static boolean followsKey(String text, int offset) {
    char before = charBefore(text, offset);
    return "\n\r-[,".indexOf(before) < 0;
  }

  private static boolean startsLine(String text, int offset) {
    return Lines.isBreak(charBefore(text, offset));
  }

  /** The last char before an offset that is not a space. */
  private static char charBefore(String text, int offset) {
    int i = offset - 1;
    while (i >= 0 && text.charAt(i) == ' ') {
      i--;
    }
    return i < 0 ? '\n' : text.charAt(i);
  }
}
