package dev.lamina.examples.lint;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A regex for a name or value: {@code /found anywhere/}, or else one that must match the whole. */
record NamePattern(String text) {
  private static final Pattern LITERAL = Pattern.compile("/(.+)/[gi]*");

  /** Java 17 cannot list a pattern's named groups. Escapes and classes are matched to skip them. */
  private static final Pattern GROUP_NAME =
      Pattern.compile("\\\\.|\\[(?:\\\\.|[^]\\\\])*+]|\\(\\?<([a-zA-Z][a-zA-Z0-9]*)>");

  /** Lamina calls this, and reports a failure at the pattern's place in its file. */
  public static NamePattern parse(String text) {
    NamePattern pattern = new NamePattern(text);
    try {
      pattern.regex();
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(e.getDescription(), e);
    }
    return pattern;
  }

  /** What a match captured, under {@code $0}, {@code $1} and the groups' names. */
  Optional<Map<String, String>> captures(String input) {
    Matcher match = regex().matcher(input);
    if (!match.find()) {
      return Optional.empty();
    }
    Map<String, String> captures = new HashMap<>();
    for (int i = 0; i <= match.groupCount(); i++) {
      captures.put("$" + i, match.group(i));
    }
    GROUP_NAME
        .matcher(text)
        .results()
        .map(group -> group.group(1))
        .filter(Objects::nonNull)
        .forEach(name -> captures.put(name, match.group(name)));
    captures.values().removeIf(Objects::isNull);
    return Optional.of(captures);
  }

  private Pattern regex() {
    Matcher literal = LITERAL.matcher(text);
    return Pattern.compile(
        literal.matches() ? literal.group(1) : "^(?:" + text.strip() + ")$",
        Pattern.CASE_INSENSITIVE);
  }

  @Override
  public String toString() {
    return text;
  }
}
