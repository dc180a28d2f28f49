package dev.lamina.internal.discovery;

import dev.lamina.internal.tree.Tree;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A path on disk. */
record PathAddress(Path file, Parser parser) implements FileAddress {
  @Override
  public String name() {
    return file.toString();
  }

  @Override
  public @Nullable Tree read(boolean required, Disk disk, Options options) {
    return !required && disk.isAbsent(file) ? null : disk.file(file, parser, options);
  }

  @Override
  public FileAddress sibling(String path, Parser other) {
    Path written = file.resolveSibling(path);
    Path tidy = written.normalize();
    // After a linked folder, ".." leads elsewhere than it seems to.
    return new PathAddress(real(tidy).equals(real(written)) ? tidy : written, other);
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
}
