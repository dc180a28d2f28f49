package dev.lamina.fuzz;

import dev.lamina.internal.format.Trees;
import dev.lamina.internal.format.dotenv.DotEnvReader;

/** Any text is a tree or a located error, with a prefix and without. */
public final class DotEnvTarget {
  private DotEnvTarget() {}

  public static void fuzzerTestOneInput(byte[] data) {
    String text = Checks.utf8(data);
    Checks.Outcome all = Checks.read(text, reading -> DotEnvReader.read(reading, ""));
    Checks.Outcome some = Checks.read(text, reading -> DotEnvReader.read(reading, "APP"));
    if (all.tree() != null && some.tree() != null) {
      Checks.require(
          Trees.entries(some.tree()).size() <= Trees.entries(all.tree()).size(),
          "a prefix adds variables");
    }
  }
}
