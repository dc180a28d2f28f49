package dev.lamina.internal.format;

import org.jspecify.annotations.Nullable;

/** The rule for the prefix of environment variables, which .env files share. */
public final class EnvironmentNames {
  private EnvironmentNames() {}

  /**
   * Cuts {@code APP_} or {@code APP__} from a name, in any letter case. The prefix may be given
   * with or without its underscore, and an empty one leaves every name whole.
   *
   * @return null if the name is not under the prefix, or is nothing but the prefix
   */
  public static @Nullable String withoutPrefix(String name, String prefix) {
    int length = prefix.length();
    while (length > 0 && prefix.charAt(length - 1) == '_') {
      length--;
    }
    if (length == 0) {
      return name;
    }
    if (!name.regionMatches(true, 0, prefix, 0, length) || !name.startsWith("_", length)) {
      return null;
    }
    int start = length + (name.startsWith("__", length) ? 2 : 1);
    return start == name.length() ? null : name.substring(start);
  }

  /** What stands before every name: {@code APP_} for {@code APP}, and nothing for no prefix. */
  public static String start(String prefix) {
    return prefix.isEmpty() || prefix.endsWith("_") ? prefix : prefix + "_";
  }
}
