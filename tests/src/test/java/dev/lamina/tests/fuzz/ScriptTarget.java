package dev.lamina.tests.fuzz;

import dev.lamina.Format;
import java.io.IOException;
import java.util.List;

/** A script, in each language, reads and converts as any document must. */
public final class ScriptTarget {
  private ScriptTarget() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    compare(data);
  }

  /** Returns whether there was front matter to compare with a page's. */
  static boolean compare(byte[] data) throws IOException {
    boolean compared = false;
    for (String name : List.of("a.py", "a.jl", "a.R")) {
      boolean hasKeys =
          Documents.read(name, Checks.utf8(data), Format.SCRIPT)
              .filter(root -> !root.keys().isEmpty())
              .isPresent();
      compared |= Documents.convert(name, data).isPresent() && hasKeys;
    }
    return compared;
  }
}
