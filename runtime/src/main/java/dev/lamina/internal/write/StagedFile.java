package dev.lamina.internal.write;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.read.FileMessages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/**
 * New content, written in full beside a file, that takes the file's place in one step. Neither a
 * full disk nor a reader meets half a file, and a file that is replaced keeps its permissions.
 */
public final class StagedFile implements AutoCloseable {
  private final Path target;
  private final Path staged;

  /** Makes the target's folder, if that is missing. */
  public StagedFile(Path target, byte[] content) {
    this.target = target;
    // Files.createTempFile would leave a new file readable by its owner alone.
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
      if (Files.isRegularFile(target)) {
        Files.copy(target, staged, StandardCopyOption.COPY_ATTRIBUTES);
        Files.write(staged, content);
      } else {
        Files.write(staged, content, StandardOpenOption.CREATE_NEW);
      }
    } catch (IOException e) {
      close();
      throw new ConfigException(FileMessages.unwritable(target, e));
    }
  }

  public void commit() {
    try {
      Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new ConfigException(FileMessages.unwritable(target, e));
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
