package dev.lamina.tests.fuzz;

import dev.lamina.SourceMaps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder for one input, since Jazzer has no {@code @TempDir}. */
final class Project implements AutoCloseable {
  private final Path root;

  Project() throws IOException {
    root = Files.createTempDirectory("lamina-fuzz");
  }

  Path resolve(String name) {
    return root.resolve(name);
  }

  SourceMaps maps() {
    return SourceMaps.of(root);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
