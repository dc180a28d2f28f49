package dev.lamina.internal.discovery;

import dev.lamina.internal.read.ReadOptions;
import dev.lamina.internal.read.TextFormat;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A path on disk, which may also stand in a chain as it is. */
public record PathAddress(Path file, @Nullable TextFormat format, boolean required)
    implements FileAddress, Source {
  @Override
  public void addTo(Discovery run) {
    run.addWithProfiles(this);
  }

  /** A .env file counts as environment, and not as a project file. */
  boolean holdsVariables() {
    return format != null && format.kind() == Input.Kind.ENVIRONMENT;
  }

  @Override
  public String name() {
    return file.toString();
  }

  @Override
  public @Nullable Tree read(Disk disk, ReadOptions options) {
    return !required && disk.isAbsent(file) ? null : disk.file(file, format, options);
  }

  @Override
  public FileAddress sibling(String path, @Nullable TextFormat other) {
    Path written = file.resolveSibling(path);
    Path tidy = written.normalize();
    // After a linked folder, ".." leads elsewhere than it seems to.
    return new PathAddress(real(tidy).equals(real(written)) ? tidy : written, other, false);
  }

  @Override
  public FileAddress beside(String name) {
    return new PathAddress(file.resolveSibling(name), format, false);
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
