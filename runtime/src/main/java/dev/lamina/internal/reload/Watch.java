package dev.lamina.internal.reload;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.discovery.Disk;
import dev.lamina.internal.discovery.MountedFiles;
import dev.lamina.internal.tree.Bounds;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something on disk that the configuration depends on.
 *
 * @param listing whether it is the list of files in a key-per-file folder, and not one file
 */
record Watch(Path path, boolean listing) {
  private static final long ALWAYS_HASHED_BYTES = 1 << 20;

  /** More than the coarsest clock of a file system, FAT's two seconds. */
  private static final long TICK_MILLIS = 3_000;

  /** Looks at it now. The earlier stamp may spare reading a large file. */
  Stamp stamp(@Nullable Stamp earlier, Bounds bounds) {
    try {
      return listing ? folder(bounds) : file(earlier, bounds);
    } catch (IOException | ConfigException e) {
      return Disk.nothingAt(path)
          ? Stamp.ABSENT
          : Stamp.of(new Stamp.Unread(e.getClass().getName()));
    }
  }

  private Stamp folder(Bounds bounds) throws IOException {
    return Stamp.of(new Stamp.Listing(List.copyOf(new MountedFiles(path, bounds).list().values())));
  }

  private Stamp file(@Nullable Stamp earlier, Bounds bounds) throws IOException {
    BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
    if (!file.isRegularFile()) {
      // A pipe can be read only once.
      return Stamp.of(new Stamp.Unread(file.isDirectory() ? "folder" : "pipe"));
    }
    String version = file.lastModifiedTime() + " " + file.size() + " " + file.fileKey();
    if (file.size() > Math.max(bounds.fileBytes(), bounds.notebookBytes())) {
      return Stamp.of(new Stamp.Unread("too large: " + version));
    }
    // Time and size miss an edit within one tick of the clock, so they count only for old files.
    boolean trusted =
        file.size() > ALWAYS_HASHED_BYTES
            && System.currentTimeMillis() - file.lastModifiedTime().toMillis() > TICK_MILLIS;
    if (trusted && earlier != null && earlier.trusted() && earlier.version().equals(version)) {
      return earlier;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return new Stamp(Digest.of(in), version, trusted);
    }
  }
}
