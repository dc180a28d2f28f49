package dev.lamina.internal.glob;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.source.SourceInfo;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/** One walk over the folders that may hold a pattern's matches. */
final class Expansion {
  private final PathPattern pattern;
  private final Set<Path> found;
  private final Set<Path> ancestors = new HashSet<>();
  private final Set<Visit> linked = new HashSet<>();

  private record Visit(Path folder, BitSet state) {}

  Expansion(PathPattern pattern, Set<Path> found) {
    this.pattern = pattern;
    this.found = found;
  }

  void visit(Path path, BitSet state) {
    if (pattern.isMatch(state) && Files.isRegularFile(path)) {
      found.add(path);
    } else if (pattern.mayMatchBelow(state) && Files.isDirectory(path)) {
      try {
        enter(path, state);
      } catch (NoSuchFileException e) {
        // It was deleted during the walk, so it holds no matches.
      } catch (IOException | DirectoryIteratorException e) {
        throw new ConfigException(
            DiagnosticCode.UNREADABLE_FILE.error(
                "cannot list this folder to expand a glob",
                new SourceInfo.Provenance(SourceInfo.Provenance.Kind.FILE, path.toString())));
      }
    }
  }

  private void enter(Path folder, BitSet state) throws IOException {
    Path real = folder.toRealPath();
    // Folders that all link to each other have factorially many paths, even without a circle.
    if (pattern.isUnbounded(state)
        && (ancestors.contains(real)
            || (Files.isSymbolicLink(folder) && !linked.add(new Visit(real, state))))) {
      return;
    }
    Set<Path> children = new TreeSet<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      listing.forEach(children::add);
    }
    boolean added = ancestors.add(real);
    for (Path child : children) {
      visit(child, pattern.step(state, child.getFileName().toString()));
    }
    if (added) {
      ancestors.remove(real);
    }
  }
}
