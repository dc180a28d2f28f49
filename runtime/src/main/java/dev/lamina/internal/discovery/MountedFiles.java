package dev.lamina.internal.discovery;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.tree.Bounds;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Says which files of a key-per-file folder are keys. A Kubernetes volume keeps its files in a
 * hidden generation, and links to them from its top; other volumes may be mounted within it.
 */
public final class MountedFiles {
  private final Path top;
  private final Bounds bounds;
  private final SortedMap<Path, Path> files = new TreeMap<>();
  private final Map<Path, Path> generations = new HashMap<>();
  private final Set<Path> open = new HashSet<>();

  public MountedFiles(Path top, Bounds bounds) {
    this.top = top;
    this.bounds = bounds;
  }

  /** Each file's name relative to the folder, and where it is now. Hidden ones are left out. */
  public SortedMap<Path, Path> list() throws IOException {
    walk(top, top.getFileSystem().getPath(""));
    return files;
  }

  /** Kubernetes deletes a generation once it has swapped the link, so part may have been missed. */
  boolean isCurrent() {
    return generations.entrySet().stream()
        .allMatch(volume -> generation(volume.getKey()).equals(volume.getValue()));
  }

  private static Path generation(Path folder) {
    try {
      return folder.resolve(Files.readSymbolicLink(folder.resolve("..data")));
    } catch (IOException | UnsupportedOperationException noLink) {
      return folder;
    }
  }

  private void walk(Path folder, Path name) throws IOException {
    Path generation = generation(folder);
    generations.put(folder, generation);
    Path real = folder.toRealPath();
    if (!open.add(real)) {
      throw new FileSystemLoopException(folder.toString());
    }
    addAll(generation, name, true);
    if (!generation.equals(folder)) {
      addAll(folder, name, false);
    }
    open.remove(real);
  }

  private void addAll(Path folder, Path name, boolean withLinks) throws IOException {
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        Path childName = name.resolve(child.getFileName());
        if (!isHidden(childName) && (withLinks || !Files.isSymbolicLink(child))) {
          add(child, childName);
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
  }

  private void add(Path path, Path name) throws IOException {
    if (Files.isDirectory(path) && open.size() < bounds.depth()) {
      walk(path, name);
    } else if (!Files.exists(path)
        || !Files.readAttributes(path, BasicFileAttributes.class).isOther()) {
      // A pipe or socket holds no value, and reading it could block for ever.
      files.put(name, path);
    }
    if (files.size() > bounds.nodes()) {
      throw new ConfigException(DiscoveryMessages.tooManyFiles(top, bounds.nodes()));
    }
  }

  /** Kubernetes and its clouds put a pod's own tokens under /run/secrets, beside the app's. */
  private static boolean isHidden(Path name) {
    String last = String.valueOf(name.getFileName());
    return last.startsWith(".")
        || last.equals("lost+found")
        || (last.equals("serviceaccount") && String.valueOf(name.getParent()).contains("."));
  }
}
