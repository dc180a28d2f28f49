package dev.lamina.bind;

import java.net.IDN;

/** What {@code @Email} accepts: a bare address, with no display name, scheme or comment. */
final class EmailAddresses {
  private static final int MAX_LOCAL_PART = 64;
  private static final int MAX_DOMAIN = 255;
  private static final int IPV6_GROUPS = 8;
  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";

  /** RFC 5322 allows these in a word, beside letters and digits. */
  private static final String WORD_SIGNS = "!#$%&'*+-/=?^_`{|}~";

  private EmailAddresses() {}

  static boolean isValid(String text) {
    // The last one, since a quoted local part may hold others.
    int at = text.lastIndexOf('@');
    return at > 0
        && at <= MAX_LOCAL_PART
        && isLocalPart(text.substring(0, at))
        && isDomain(text.substring(at + 1));
  }

  /** Words, bare or quoted, with one dot between each two. */
  private static boolean isLocalPart(String text) {
    int start = 0;
    while (true) {
      int end = text.startsWith("\"", start) ? quotedEnd(text, start) : wordEnd(text, start);
      if (end == start || end == text.length() || text.charAt(end) != '.') {
        return end > start && end == text.length();
      }
      start = end + 1;
    }
  }

  private static int wordEnd(String text, int start) {
    int end = start;
    while (end < text.length() && isWordChar(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The index after the closing quote, or {@code start} if the word is empty or malformed. */
  private static int quotedEnd(String text, int start) {
    for (int i = start + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        return i > start + 1 ? i + 1 : start;
      } else if (text.startsWith("\\\\", i) || text.startsWith("\\\"", i)) {
        i++;
      } else if (c == '\\' || c < ' ' || c == 0x7f) {
        break;
      }
    }
    return start;
  }

  private static boolean isWordChar(char c) {
    return c > 0x7f || Character.isLetterOrDigit(c) || WORD_SIGNS.indexOf(c) >= 0;
  }

  private static boolean isDomain(String text) {
    if (text.startsWith("[") && text.endsWith("]")) {
      String address = text.substring(1, text.length() - 1);
      return address.regionMatches(true, 0, "IPv6:", 0, 5)
          ? isIpv6(address.substring(5))
          : isIpv4(address);
    }
    for (String label : text.split("\\.", -1)) {
      boolean isWord = !label.isEmpty() && wordEnd(label, 0) == label.length();
      if (!isWord || label.startsWith("-") || label.endsWith("-")) {
        return false;
      }
    }
    try {
      // The limits on length hold for the name as DNS spells it.
      return IDN.toASCII(text).length() <= MAX_DOMAIN;
    } catch (IllegalArgumentException unspellable) {
      return false;
    }
  }

  private static boolean isIpv4(String text) {
    return text.matches("\\d{1,3}(\\.\\d{1,3}){3}");
  }

  private static boolean isIpv6(String text) {
    // A link-local address may name its zone, and the last two groups may be written as IPv4.
    String hex =
        text.replaceFirst("(?i)^(fe80::[^%]*)%\\p{Alnum}+$", "$1")
            .replaceFirst(":" + OCTET + "(\\." + OCTET + "){3}$", ":0:0");
    String[] halves = hex.split("::", -1);
    int groups = 0;
    for (String half : halves) {
      for (String group : half.isEmpty() ? new String[0] : half.split(":", -1)) {
        if (!group.matches("\\p{XDigit}{1,4}")) {
          return false;
        }
        groups++;
      }
    }
    return halves.length == 1 ? groups == IPV6_GROUPS : halves.length == 2 && groups < IPV6_GROUPS;
  }
}
