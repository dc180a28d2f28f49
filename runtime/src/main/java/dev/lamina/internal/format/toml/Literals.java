package dev.lamina.internal.format.toml;

import dev.lamina.internal.tree.ScalarNode;
import org.jspecify.annotations.Nullable;

/** Reads the values that have no quotes: booleans, numbers, dates and times. */
final class Literals {
  private Literals() {}

  static Item.Scalar read(Cursor in) {
    int start = in.at;
    skipWord(in);
    if (in.at == start) {
      throw in.fail(TomlMessages.EXPECTED_VALUE);
    }
    // A space may stand between a date and its time.
    if (in.at - start == 10 && DateTimes.fits(in.text, start, "0000-00-00 0")) {
      in.at++;
      skipWord(in);
    }
    String word = in.text.substring(start, in.at);
    ScalarNode.Type type = typeOf(word);
    if (type == null) {
      throw in.fail(TomlMessages.ofWord(word), start, in.at);
    }
    return new Item.Scalar(start, in.at, type, null);
  }

  private static void skipWord(Cursor in) {
    for (int c = in.peek(); c > ' ' && c != ',' && c != ']' && c != '}' && c != '#'; ) {
      in.at++;
      c = in.peek();
    }
  }

  /** Returns null if the word is no value. */
  static ScalarNode.@Nullable Type typeOf(String word) {
    if (word.equals("true") || word.equals("false")) {
      return ScalarNode.Type.BOOLEAN;
    }
    if (DateTimes.startsLikeOne(word)) {
      return DateTimes.isValid(word) ? ScalarNode.Type.DATE_TIME : null;
    }
    int radix =
        word.startsWith("0x") ? 16 : word.startsWith("0o") ? 8 : word.startsWith("0b") ? 2 : 10;
    if (radix != 10) {
      return digits(word, 2, radix) == word.length() ? ScalarNode.Type.INTEGER : null;
    }
    return decimal(word);
  }

  private static ScalarNode.@Nullable Type decimal(String word) {
    int start = afterSign(word, 0);
    if (word.length() == start + 3 && (word.endsWith("inf") || word.endsWith("nan"))) {
      return ScalarNode.Type.FLOAT;
    }
    int at = word.startsWith("0", start) ? start + 1 : digits(word, start, 10);
    if (at == word.length()) {
      return ScalarNode.Type.INTEGER;
    }
    if (word.startsWith(".", at)) {
      at = digits(word, at + 1, 10);
    }
    if (word.startsWith("e", at) || word.startsWith("E", at)) {
      at = digits(word, afterSign(word, at + 1), 10);
    }
    return at == word.length() ? ScalarNode.Type.FLOAT : null;
  }

  private static int afterSign(String word, int at) {
    return word.startsWith("+", at) || word.startsWith("-", at) ? at + 1 : at;
  }

  /** The end of a run of digits with single underscores between them, or -1 if it is broken. */
  private static int digits(String word, int start, int radix) {
    int at = start;
    while (at < word.length() && isDigit(word.charAt(at), radix)) {
      at++;
      if (at < word.length() && word.charAt(at) == '_') {
        at++;
      }
    }
    return at == start || word.charAt(at - 1) == '_' ? -1 : at;
  }

  static boolean isDigit(int c, int radix) {
    return c >= '0' && c < 128 && Character.digit(c, radix) >= 0;
  }
}
