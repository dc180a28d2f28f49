package dev.lamina.fuzz;

import dev.lamina.internal.format.yaml.Shortcut;
import dev.lamina.internal.format.yaml.YamlReader;

/**
 * Any text is a tree with true spans, or a located error, and the shortcut never says otherwise.
 */
public final class YamlTarget {
  private YamlTarget() {}

  public static void fuzzerTestOneInput(byte[] data) {
    Checks.read(Checks.utf8(data), YamlReader::read);
    Shortcut.agrees(Checks.utf8(data));
  }
}
