package dev.lamina.internal.discovery;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Finds the folder in which apps keep a user's settings. */
final class UserFolder {
  private UserFolder() {}

  /** Returns null for an account with no home. */
  static @Nullable Path find(Map<String, String> variables, Properties system) {
    boolean windows = system.getProperty("os.name", "").startsWith("Windows");
    Path named = absolute(variables.get("XDG_CONFIG_HOME"));
    if (named == null && windows) {
      named = absolute(variables.get("APPDATA"));
    }
    if (named != null) {
      return named;
    }
    Path home = windows ? null : absolute(variables.get("HOME"));
    if (home == null) {
      home = absolute(system.getProperty("user.home"));
    }
    return home == null ? null : home.resolve(windows ? "AppData/Roaming" : ".config");
  }

  /** The XDG specification has empty and relative values ignored. */
  private static @Nullable Path absolute(@Nullable String value) {
    try {
      Path path = value == null ? null : Path.of(value);
      return path != null && path.isAbsolute() ? path : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }
}
