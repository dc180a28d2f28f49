package dev.lamina.internal.discovery;

import dev.lamina.diagnostic.ConfigException;

/** Names the file that a profile adds beside another. */
final class ProfileFiles {
  private ProfileFiles() {}

  static String nameOf(String path, String profile) {
    String name = PathAddress.fileName(path);
    if (name.equals(".env") || name.startsWith(".env.")) {
      return ".env." + profile + name.substring(".env".length());
    }
    int dot = name.lastIndexOf('.');
    int stem = dot > 0 ? dot : name.length();
    return name.substring(0, stem) + "-" + profile + name.substring(stem);
  }

  /** Profiles often come from the environment, and must not lead to another folder. */
  static void check(String profile) {
    for (int i = 0; i < profile.length(); i++) {
      char c = profile.charAt(i);
      if (!Character.isLetterOrDigit(c) && "-_.+@".indexOf(c) < 0) {
        throw new ConfigException(DiscoveryMessages.invalidProfile(profile));
      }
    }
  }
}
