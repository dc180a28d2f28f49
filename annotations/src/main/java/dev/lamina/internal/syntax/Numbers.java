package dev.lamina.internal.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Numbers as YAML, TOML and JSON write them. A leading zero never means octal. */
public final class Numbers {
  /** BigInteger parses in quadratic time, and no setting has this many digits. */
  private static final int MAX_LENGTH = 10_000;

  private static final String WHOLE = "a whole number";
  private static final String DECIMAL = "a number such as 1.5";

  private Numbers() {}

  static long whole(String text, long min, long max) {
    if (text.length() < 19 && isDigits(text, 0, text.length())) {
      long value = Long.parseLong(text);
      if (value <= max) {
        return value;
      }
    }
    BigInteger value = whole(text);
    if (value.bitLength() > 63 || value.longValue() < min || value.longValue() > max) {
      throw new BadValue(WHOLE + " from " + min + " to " + max);
    }
    return value.longValue();
  }

  /** Reads a sign, then decimal digits or {@code 0x}, {@code 0o} or {@code 0b} and theirs. */
  public static BigInteger whole(String text) {
    int start = signLength(text);
    int radix = radix(text, start);
    String digits =
        withoutSeparators(text.substring(radix == 10 ? start : start + 2), radix, WHOLE);
    for (int i = 0; i < digits.length(); i++) {
      if (!isDigit(digits.charAt(i), radix)) {
        throw new BadValue(WHOLE);
      }
    }
    BigInteger value = new BigInteger(digits, radix);
    return text.charAt(0) == '-' ? value.negate() : value;
  }

  /** Reads a finite number exactly. */
  public static BigDecimal decimal(String text) {
    if (radix(text, signLength(text)) != 10) {
      return new BigDecimal(whole(text));
    }
    try {
      return new BigDecimal(plainDecimal(text));
    } catch (NumberFormatException e) {
      throw new BadValue(DECIMAL);
    }
  }

  static double floating(String text, boolean single) {
    int point = text.indexOf('.');
    if (!single
        && text.length() < 30
        && isDigits(text, 0, point)
        && isDigits(text, point + 1, text.length())) {
      // The usual case, which cannot overflow and need not load BigDecimal.
      return Double.parseDouble(text);
    }
    if (isNonFinite(text)) {
      double infinity = text.charAt(0) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      return Character.toLowerCase(text.charAt(text.length() - 1)) == 'n' ? Double.NaN : infinity;
    }
    BigDecimal exact = decimal(text);
    double value = single ? exact.floatValue() : exact.doubleValue();
    if (Double.isInfinite(value) || (value == 0 && exact.signum() != 0)) {
      throw new BadValue("a number that fits a " + (single ? "float" : "double"));
    }
    return value == 0 && text.charAt(0) == '-' ? -0.0 : value;
  }

  /** Whether this is infinity or not-a-number, in the spelling of YAML, TOML or Java. */
  public static boolean isNonFinite(String text) {
    int start = signLength(text);
    String word = text.substring(text.startsWith(".", start) ? start + 1 : start);
    return word.equalsIgnoreCase("inf")
        || word.equalsIgnoreCase("nan")
        || word.equalsIgnoreCase("infinity");
  }

  /** Whether the range is one or more ASCII digits. */
  public static boolean isDigits(String text, int start, int end) {
    for (int i = start; i < end; i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return start < end;
  }

  static int signLength(String text) {
    return text.startsWith("-") || text.startsWith("+") ? 1 : 0;
  }

  /** BigDecimal would also take the digits of other scripts. */
  private static String plainDecimal(String text) {
    String plain = withoutSeparators(text, 10, DECIMAL);
    for (int i = 0; i < plain.length(); i++) {
      if (plain.charAt(i) > 127) {
        throw new BadValue(DECIMAL);
      }
    }
    return plain;
  }

  private static String withoutSeparators(String text, int radix, String expected) {
    if (text.isEmpty()) {
      throw new BadValue(expected);
    }
    if (text.length() > MAX_LENGTH) {
      throw new BadValue("a number of at most " + MAX_LENGTH + " characters");
    }
    for (int i = text.indexOf('_'); i >= 0; i = text.indexOf('_', i + 1)) {
      if (i == 0
          || i == text.length() - 1
          || !isDigit(text.charAt(i - 1), radix)
          || !isDigit(text.charAt(i + 1), radix)) {
        throw new BadValue(expected);
      }
    }
    return text.replace("_", "");
  }

  private static int radix(String text, int start) {
    if (text.length() < start + 2 || text.charAt(start) != '0') {
      return 10;
    }
    return switch (text.charAt(start + 1)) {
      case 'x', 'X' -> 16;
      case 'o' -> 8;
      case 'b' -> 2;
      default -> 10;
    };
  }

  private static boolean isDigit(char c, int radix) {
    return c < 128 && Character.digit(c, radix) >= 0;
  }
}
