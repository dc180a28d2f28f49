package dev.lamina.internal.format.toml;

/** Checks dates and times by TOML's rules, which allow a leap second and a missing second. */
final class DateTimes {
  private DateTimes() {}

  static boolean startsLikeOne(String word) {
    return fits(word, 0, "0000-") || fits(word, 0, "00:");
  }

  static boolean isValid(String word) {
    if (!fits(word, 0, "0000-00-00")) {
      return timeEnd(word, 0) == word.length();
    }
    int month = pair(word, 5);
    int day = pair(word, 8);
    if (month < 1
        || month > 12
        || day < 1
        || day > days(pair(word, 0) * 100 + pair(word, 2), month)) {
      return false;
    }
    if (word.length() == 10) {
      return true;
    }
    int end = "Tt ".indexOf(word.charAt(10)) < 0 ? -1 : timeEnd(word, 11);
    return end == word.length() || (end > 0 && isOffset(word, end));
  }

  private static boolean isOffset(String word, int at) {
    char first = word.charAt(at);
    if (first == 'Z' || first == 'z') {
      return word.length() == at + 1;
    }
    return (first == '+' || first == '-') && word.length() == at + 6 && isClock(word, at + 1);
  }

  /** Returns -1 if no valid time starts here. */
  private static int timeEnd(String word, int start) {
    if (!isClock(word, start)) {
      return -1;
    }
    if (!fits(word, start + 5, ":00")) {
      return start + 5;
    }
    int end = start + 8;
    if (fits(word, end, ".0")) {
      do {
        end++;
      } while (fits(word, end, "0"));
    }
    return pair(word, start + 6) <= 60 ? end : -1;
  }

  private static boolean isClock(String word, int at) {
    return fits(word, at, "00:00") && pair(word, at) < 24 && pair(word, at + 3) < 60;
  }

  private static int days(int year, int month) {
    return switch (month) {
      case 2 -> year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
      case 4, 6, 9, 11 -> 30;
      default -> 31;
    };
  }

  private static int pair(String word, int at) {
    return (word.charAt(at) - '0') * 10 + (word.charAt(at + 1) - '0');
  }

  /** Whether the text has this shape here. In a shape, 0 stands for any digit. */
  static boolean fits(String text, int at, String shape) {
    if (at + shape.length() > text.length()) {
      return false;
    }
    for (int i = 0; i < shape.length(); i++) {
      char c = text.charAt(at + i);
      if (shape.charAt(i) == '0' ? c < '0' || c > '9' : c != shape.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
