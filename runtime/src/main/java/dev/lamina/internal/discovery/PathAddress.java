package dev.lamina.internal.discovery;

import dev.lamina.internal.read.ReadOptions;
import dev.lamina.internal.read.TextFormat;
import dev.lamina.internal.tree.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A path on disk. */
record PathAddress(Path file, @Nullable TextFormat format) implements FileAddress {
  @Override
  public String name() {
    return file.toString();
  }

  @Override
  public @Nullable Tree read(boolean required, Disk disk, ReadOptions options) {
    return !required && disk.isAbsent(file) ? null : disk.file(file, format, options);
  }

  @Override
  public FileAddress sibling(String path, @Nullable TextFormat other) {
    Path written = file.resolveSibling(path);
    Path tidy = written.normalize();
    // After a linked folder, ".." leads elsewhere than it seems to.
    return new PathAddress(real(tidy).equals(real(written)) ? tidy : written, other);
  }

  @Override
  public FileAddress beside(String name) {
    return new PathAddress(file.resolveSibling(name), format);
  }

  @Override
  public boolean exists() {
    return Files.isRegularFile(file);
  }

  @Override
  public Object identity() {
    return real(file);
  }

  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      // Reading it will say what is wrong.
      return path.toAbsolutePath().normalize();
    }
  }

  static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
