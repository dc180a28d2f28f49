package dev.lamina.internal.discovery;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.tree.Bounds;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Says which files of a key-per-file folder are keys. */
public final class MountedFiles {
  private MountedFiles() {}

  /** The folder that holds the files now: the target of Kubernetes' link, or else this one. */
  public static Path generation(Path folder) {
    try {
      return folder.resolve(Files.readSymbolicLink(folder.resolve("..data")));
    } catch (IOException | UnsupportedOperationException noLink) {
      return folder;
    }
  }

  /** The files in and below a folder, relative to it and sorted. Hidden ones are left out. */
  public static List<Path> list(Path folder, Bounds bounds) throws IOException {
    if (!Files.readAttributes(folder, BasicFileAttributes.class).isDirectory()) {
      throw new NotDirectoryException(folder.toString());
    }
    List<Path> names = new ArrayList<>();
    Files.walkFileTree(
        folder,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        bounds.depth(),
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
            return isHidden(path) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
            // A pipe or socket holds no value, and reading it could block for ever.
            if (!isHidden(path) && !attributes.isOther()) {
              names.add(folder.relativize(path));
            }
            if (names.size() > bounds.nodes()) {
              throw new ConfigException(DiscoveryMessages.tooManyFiles(folder, bounds.nodes()));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path path, IOException e) throws IOException {
            return isHidden(path) ? FileVisitResult.CONTINUE : super.visitFileFailed(path, e);
          }

          private boolean isHidden(Path path) {
            String name = String.valueOf(path.getFileName());
            return !path.equals(folder) && (name.startsWith(".") || name.equals("lost+found"));
          }
        });
    Collections.sort(names);
    return names;
  }
}
