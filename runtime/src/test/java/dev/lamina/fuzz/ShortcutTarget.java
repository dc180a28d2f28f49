package dev.lamina.fuzz;

import dev.lamina.internal.format.yaml.Shortcut;

/** Whatever the YAML shortcut takes, the full reader reads the same, spans and tags included. */
public final class ShortcutTarget {
  private ShortcutTarget() {}

  public static void fuzzerTestOneInput(byte[] data) {
    Shortcut.agrees(Checks.utf8(data));
  }
}
