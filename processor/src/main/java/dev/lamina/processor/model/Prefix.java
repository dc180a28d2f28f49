package dev.lamina.processor.model;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The path at which a root is bound.
 *
 * @param text as written, such as {@code app.mail} or {@code hosts."a.example"}; empty for the top
 */
public record Prefix(String text) {
  private static final Pattern STEP = Pattern.compile("[^.\\[\\]\"]++|\"(?:[^\"\\\\]|\\\\.)*+\"");
  private static final Pattern PATH = Pattern.compile("(?:" + STEP + ")(?:\\.(?:" + STEP + "))*+");

  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** Whether it is keys with a dot between each two. */
  public boolean isPath() {
    return PATH.matcher(text).matches();
  }

  /** Its keys, without their quotes. */
  public List<String> keys() {
    return STEP.matcher(text).results().map(MatchResult::group).map(Prefix::unquoted).toList();
  }

  private static String unquoted(String step) {
    return step.startsWith("\"")
        ? step.substring(1, step.length() - 1).replaceAll("\\\\(.)", "$1")
        : step;
  }
}
