package dev.lamina;

import dev.lamina.internal.glob.PathPattern;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A pattern for files, anchored at a folder. It is immutable.
 *
 * <pre>{@code
 * Glob posts = site.posts();          // posts: !glob "posts/20??-*.{md,qmd}"
 * List<Path> files = posts.expand();
 * }</pre>
 *
 * <p>Within a name, {@code *} stands for any characters, {@code ?} for one, and {@code [a-z]} or
 * {@code [!a-z]} for one of a set. A name that is just {@code **} stands for any number of folders,
 * or none, and {@code {a,b}} for either choice. A final {@code /} means all that is below. On every
 * system {@code /} separates names and {@code \} makes the next character literal.
 */
public final class Glob {
  private final String pattern;
  private final Path folder;
  private final List<PathPattern> choices;

  private Glob(String pattern, Path folder) {
    this.pattern = pattern;
    this.folder = folder.toAbsolutePath().normalize();
    this.choices = PathPattern.compile(pattern, this.folder);
  }

  /**
   * A pattern anchored at the working directory.
   *
   * @throws IllegalArgumentException if the pattern is malformed
   */
  public static Glob of(String pattern) {
    return new Glob(pattern, Path.of(""));
  }

  /**
   * A pattern anchored at a folder, whose own name is never read as a pattern.
   *
   * @throws IllegalArgumentException if the pattern is malformed
   */
  public static Glob of(String pattern, Path folder) {
    return new Glob(pattern, folder);
  }

  /** The pattern as it was written. */
  public String pattern() {
    return pattern;
  }

  /** The absolute folder at which the pattern is anchored. */
  public Path folder() {
    return folder;
  }

  /**
   * Whether the pattern covers a file, which need not exist. As with any {@link Path}, a relative
   * one starts at the working directory, not at {@link #folder}.
   */
  public boolean matches(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return choices.stream().anyMatch(choice -> choice.matches(absolute));
  }

  /**
   * The files that match now, as sorted absolute paths. Folders are not listed. Links are followed,
   * but never in a circle.
   *
   * @throws dev.lamina.diagnostic.ConfigException if a folder that may hold matches cannot be read
   */
  public List<Path> expand() {
    Set<Path> files = new TreeSet<>();
    choices.forEach(choice -> choice.expand(files));
    return List.copyOf(files);
  }

  @Override
  @SuppressWarnings("exports") // JSpecify is not needed to compile against this module.
  public boolean equals(@Nullable Object other) {
    return other instanceof Glob that && pattern.equals(that.pattern) && folder.equals(that.folder);
  }

  @Override
  public int hashCode() {
    return 31 * pattern.hashCode() + folder.hashCode();
  }

  /** Returns {@link #pattern}. */
  @Override
  public String toString() {
    return pattern;
  }
}
