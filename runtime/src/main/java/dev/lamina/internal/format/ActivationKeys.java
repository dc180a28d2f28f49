package dev.lamina.internal.format;

import dev.lamina.internal.syntax.KeyNames;

public final class ActivationKeys {
  private ActivationKeys() {}

  public static boolean matches(String k) {
    return KeyNames.relaxed(k)
        .matches("spring\\.(profiles|config\\.activate\\.onprofile)(\\[\\d+])?");
  }
}
