package dev.lamina.fuzz;

import dev.lamina.internal.format.yaml.YamlReader;

/** Any text is a tree with true spans, or a located error. */
public final class YamlTarget {
  private YamlTarget() {}

  public static void fuzzerTestOneInput(byte[] data) {
    Checks.read(Checks.utf8(data), YamlReader::read);
  }
}
