package dev.lamina.internal.sourcemap;

import dev.lamina.internal.write.StagedFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** Keeps sidecars, which are generated, out of version control. */
final class IgnoreFile {
  private IgnoreFile() {}

  /** Leaves a folder alone if it has such a file, or holds other files that would be hidden too. */
  static void addTo(Path folder) {
    Path file = folder.resolve(".gitignore");
    if (!Files.exists(file) && (!Files.exists(folder) || holdsOnlySidecars(folder))) {
      try (StagedFile staged = new StagedFile(file, "*\n".getBytes(StandardCharsets.UTF_8))) {
        staged.commit();
      }
    }
  }

  private static boolean holdsOnlySidecars(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.allMatch(file -> Files.isDirectory(file) || isSidecar(file));
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  private static boolean isSidecar(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Conversion.EXTENSIONS.stream().anyMatch(original -> name.endsWith(original + ".json"));
  }
}
