package dev.lamina.internal.text;

import java.nio.file.Path;

/** The {@code ~} at the start of a path, which only a shell expands by itself. */
public final class HomeFolder {
  private HomeFolder() {}

  public static boolean starts(String path) {
    return path.equals("~") || path.startsWith("~/") || path.startsWith("~\\");
  }

  public static Path path() {
    return Path.of(System.getProperty("user.home"));
  }

  /** What follows the {@code ~} and its separator. */
  public static String rest(String path) {
    return path.substring(Math.min(2, path.length()));
  }
}
