package dev.lamina.internal.format;

import dev.lamina.internal.syntax.KeyNames;

/** The keys by which Spring ties one part of a file to profiles or a platform. */
public final class ActivationKeys {
  private ActivationKeys() {}

  /**
   * Whether a key is {@code spring.config.activate.on-profile} or the older {@code
   * spring.profiles}, in any relaxed spelling, with or without an index.
   */
  public static boolean matches(String dottedKey) {
    String name = KeyNames.relaxed(withoutIndex(dottedKey));
    return name.equals("spring.config.activate.onprofile") || name.equals("spring.profiles");
  }

  public static boolean namesAPlatform(String dottedKey) {
    return KeyNames.relaxed(dottedKey).equals("spring.config.activate.oncloudplatform");
  }

  private static String withoutIndex(String key) {
    int open = key.length() - 2;
    while (open >= 0 && key.charAt(open) >= '0' && key.charAt(open) <= '9') {
      open--;
    }
    return key.endsWith("]") && key.startsWith("[", open) ? key.substring(0, open) : key;
  }
}
