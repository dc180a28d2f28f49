package dev.lamina.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;

/** Finds the files that a pom names, one step of a pattern at a time, as a shell does. */
final class FilePatterns {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  private final Path folder;

  FilePatterns(Path folder) {
    this.folder = folder;
  }

  /** The matches in the patterns' order, and by name within one. No file comes twice. */
  List<Path> match(String parameter, List<String> patterns) throws MojoFailureException {
    Set<Path> all = new LinkedHashSet<>();
    for (String pattern : patterns) {
      if (pattern == null || pattern.isBlank()) {
        throw PluginMessages.emptyPattern(parameter);
      }
      Set<Path> found = new TreeSet<>();
      try {
        collect(folder, pattern.replace(File.separatorChar, '/'), found);
      } catch (PatternSyntaxException | InvalidPathException e) {
        throw PluginMessages.malformedPattern(parameter, pattern);
      } catch (IOException | UncheckedIOException e) {
        throw PluginMessages.unsearchable(parameter, pattern, e);
      }
      if (found.isEmpty()) {
        throw PluginMessages.noMatch(parameter, pattern, folder);
      }
      all.addAll(found);
    }
    return List.copyOf(all);
  }

  private static void collect(Path at, String pattern, Set<Path> found) throws IOException {
    if (pattern.isEmpty()) {
      // A dangling link counts, so that reading it reports it.
      if (Files.exists(at, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(at)) {
        found.add(at.normalize());
      }
      return;
    }
    int slash = pattern.indexOf('/');
    String step = slash < 0 ? pattern : pattern.substring(0, slash);
    String rest = slash < 0 ? "" : pattern.substring(slash + 1);
    if (isName(at, step)) {
      collect(at.resolve(slash < 0 ? step : step + "/"), rest, found);
    } else if (step.startsWith("**")) {
      collect(at, step.equals("**") && slash > 0 ? rest : pattern.substring(1), found);
      for (Path child : children(at, "*")) {
        // A link may lead in a circle.
        if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
          collect(child, pattern, found);
        }
      }
    } else {
      for (Path child : children(at, step)) {
        collect(child, rest, found);
      }
    }
  }

  /** A real name may have brackets, and one in the project's own path is no pattern. */
  private static boolean isName(Path at, String step) {
    return !WILDCARD.matcher(step).find() || new File(at.toFile(), step).exists();
  }

  /** Hidden names, such as .gitkeep and an editor's lock files, must be asked for by their dot. */
  private static List<Path> children(Path at, String glob) throws IOException {
    PathMatcher matcher = at.getFileSystem().getPathMatcher("glob:" + glob);
    if (!Files.isDirectory(at)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(at)) {
      return children
          .filter(child -> matcher.matches(child.getFileName()))
          .filter(child -> glob.startsWith(".") || !child.getFileName().toString().startsWith("."))
          .toList();
    }
  }
}
