package dev.lamina.internal.discovery;

import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.LayerReader;
import dev.lamina.internal.read.ReadOptions;
import dev.lamina.internal.read.TextFormat;
import dev.lamina.internal.tree.Tree;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Every look that discovery takes at the file system. Live reload extends it, to learn what to
 * watch and to spare unchanged files.
 */
public class Disk {
  private final Map<Object, Tree> constants;

  /** The map gathers what is read from sources that do not change while the process runs. */
  public Disk(Map<Object, Tree> constants) {
    this.constants = constants;
  }

  public boolean isAbsent(Path path) {
    return nothingAt(path);
  }

  /** Whether nothing at all is there. What is there but cannot be read is left to fail loudly. */
  public static boolean nothingAt(Path path) {
    if (Files.exists(path)) {
      return false;
    }
    if (Files.notExists(path, LinkOption.NOFOLLOW_LINKS)) {
      return true;
    }
    // A path through a file is absent too, as with a service account's HOME=/dev/null.
    Path above = path.getParent();
    while (above != null && !Files.exists(above)) {
      above = above.getParent();
    }
    return above != null && !Files.isDirectory(above);
  }

  public Tree file(Path file, @Nullable TextFormat format, ReadOptions options) {
    return LayerReader.read(Content.of(file), format, options);
  }

  public Tree mount(Path folder, ReadOptions options) {
    return Mount.read(folder, options.bounds());
  }

  /** Notes a file that may be read later, if a schema asks for it. */
  public void mayRead(Path file) {}

  /** Notes a file that is not read through {@link #file}, as by the app's resolver. */
  public void readElsewhere(Path file) {}

  public final Map<Object, Tree> constants() {
    return constants;
  }
}
