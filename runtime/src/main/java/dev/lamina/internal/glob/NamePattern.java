package dev.lamina.internal.glob;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a glob between two slashes. */
final class NamePattern {
  private static final int[] ANY_CHARACTER = {0, Character.MAX_CODE_POINT};
  private static final Token STAR = new Token(ANY_CHARACTER, false);

  private final List<Token> tokens = new ArrayList<>();
  private final boolean anyDepth;
  private final @Nullable String literal;

  NamePattern(String pattern) {
    StringBuilder name = new StringBuilder();
    boolean wild = false;
    for (int i = 0; i < pattern.length(); i = pattern.offsetByCodePoints(i, 1)) {
      char c = pattern.charAt(i);
      wild |= c == '*' || c == '?' || c == '[';
      if (c == '*') {
        tokens.add(STAR);
      } else if (c == '?') {
        tokens.add(new Token(ANY_CHARACTER, false));
      } else if (c == '[') {
        int end = endOfSet(pattern, i);
        tokens.add(set(pattern.substring(i + 1, end)));
        i = end;
      } else {
        if (c == '\\' && ++i == pattern.length()) {
          throw new IllegalArgumentException("a \\ has nothing to escape; separate folders with /");
        }
        int character = pattern.codePointAt(i);
        tokens.add(new Token(new int[] {character, character}, false));
        name.appendCodePoint(character);
      }
    }
    this.anyDepth = pattern.equals("**");
    this.literal = wild ? null : name.toString();
  }

  /** The offset of the {@code ]} that closes a set. One that comes first is a member. */
  static int endOfSet(String pattern, int open) {
    int first = isNegated(pattern, open + 1) ? open + 2 : open + 1;
    for (int i = first; i < pattern.length() && pattern.charAt(i) != '/'; i++) {
      if (pattern.charAt(i) == '\\') {
        i++;
      } else if (pattern.charAt(i) == ']' && i > first) {
        return i;
      }
    }
    throw new IllegalArgumentException("a [ is never closed");
  }

  private static boolean isNegated(String pattern, int at) {
    return pattern.startsWith("!", at) || pattern.startsWith("^", at);
  }

  private static Token set(String members) {
    if (members.contains("[:")) {
      throw new IllegalArgumentException(
          "named classes are not supported; write a range, as [0-9]");
    }
    boolean negated = isNegated(members, 0);
    int[] ranges = new int[2 * members.length()];
    int size = 0;
    for (int i = negated ? 1 : 0; i < members.length(); i = members.offsetByCodePoints(i, 1)) {
      boolean endsRange = members.charAt(i) == '-' && size > 0 && i + 1 < members.length();
      i += endsRange ? 1 : 0;
      i += members.charAt(i) == '\\' ? 1 : 0;
      int member = members.codePointAt(i);
      if (!endsRange) {
        ranges[size] = member;
        size += 2;
      } else if (member < ranges[size - 2]) {
        throw new IllegalArgumentException("a range in [ ] runs backwards");
      }
      ranges[size - 1] = member;
    }
    return new Token(Arrays.copyOf(ranges, size), negated);
  }

  /** Whether this is {@code **}. */
  boolean isAnyDepth() {
    return anyDepth;
  }

  /** The only name that matches, if there is no wildcard. */
  @Nullable String literal() {
    return literal;
  }

  /** Only the last star is ever retried, so the time is at most pattern times name. */
  boolean matches(String name) {
    int token = 0;
    int at = 0;
    int afterStar = -1;
    int retryAt = 0;
    while (at < name.length()) {
      if (token < tokens.size() && tokens.get(token) == STAR) {
        afterStar = ++token;
        retryAt = at;
      } else if (token < tokens.size() && tokens.get(token).accepts(name.codePointAt(at))) {
        token++;
        at = name.offsetByCodePoints(at, 1);
      } else if (afterStar >= 0) {
        token = afterStar;
        retryAt = name.offsetByCodePoints(retryAt, 1);
        at = retryAt;
      } else {
        return false;
      }
    }
    while (token < tokens.size() && tokens.get(token) == STAR) {
      token++;
    }
    return token == tokens.size();
  }

  /** A set of characters, as pairs of first and last. */
  private static final class Token {
    private final int[] ranges;
    private final boolean negated;

    Token(int[] ranges, boolean negated) {
      this.ranges = ranges;
      this.negated = negated;
    }

    boolean accepts(int character) {
      for (int i = 0; i < ranges.length; i += 2) {
        if (ranges[i] <= character && character <= ranges[i + 1]) {
          return !negated;
        }
      }
      return negated;
    }
  }
}
