package dev.lamina.internal.format.document.sidecar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** New content, written in full beside a file, that takes the file's place in one step. */
final class StagedFile implements AutoCloseable {
  private final Path target;
  private final Path staged;

  StagedFile(Path target, String text) {
    this.target = target;
    // Files.createTempFile would leave the result readable by its owner alone.
    this.staged =
        target
            .toAbsolutePath()
            .resolveSibling(
                ".lamina-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      Path folder = Objects.requireNonNull(staged.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(staged, text, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      close();
      throw SidecarMessages.unwritable(target, e);
    }
  }

  void commit() {
    try {
      Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw SidecarMessages.unwritable(target, e);
    }
  }

  @Override
  public void close() {
    try {
      Files.deleteIfExists(staged);
    } catch (IOException e) {
      // A leftover temporary file does no harm, and must not hide the fault that caused it.
    }
  }
}
