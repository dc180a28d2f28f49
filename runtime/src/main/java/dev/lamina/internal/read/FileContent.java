package dev.lamina.internal.read;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file on disk. */
public class FileContent extends Content {
  private final Path file;

  protected FileContent(Path file) {
    super(file.toString());
    this.file = file;
  }

  @Override
  public final Path file() {
    return file;
  }

  @Override
  public @Nullable Content sibling(String path) {
    Path other = file.resolveSibling(path);
    return Files.exists(other) ? new FileContent(other) : null;
  }

  /** The JVM has loaded FileInputStream already, while file channels cost milliseconds cold. */
  @Override
  public InputStream open() throws IOException {
    if (!file.getFileSystem().equals(FileSystems.getDefault())) {
      return Files.newInputStream(file);
    }
    try {
      return new FileInputStream(file.toFile());
    } catch (FileNotFoundException e) {
      // That exception stands for every cause. This call fails with one that tells them apart.
      return Files.newInputStream(file);
    }
  }
}
