package dev.lamina.spi;

import dev.lamina.source.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads a format that Lamina does not know. List the class as a service of this interface, and
 * files with its extensions then read as any others do. It is asked only for a file whose extension
 * no built-in format has.
 *
 * <pre>{@code
 * public final class ListReader implements FormatReader {
 *   public Set<String> extensions() { return Set.of("list"); }
 *
 *   public void read(SourceText file, LayerWriter out, Context context) {
 *     SourceInfo all = new SourceInfo.FileSpan(file, 0, file.text().length());
 *     out.key("items", all).beginList(all);
 *     file.text().lines().forEach(line -> out.text(line, all));
 *     out.end();
 *   }
 * }
 * }</pre>
 */
public interface FormatReader {
  /** What a reader may ask for besides its file. Do not implement this interface. */
  interface Context {
    /**
     * Another file, read within the limits and watched by live reload. It is empty if there is
     * none. A file gives equal texts however its path is spelled, so a reader can tell a cycle.
     *
     * @param from the file that names it: the one being read, or one that this context gave
     * @param path relative to that file
     */
    Optional<SourceText> include(SourceText from, String path);

    /**
     * As {@link #include}, for a file on disk wherever the one being read lies. It is watched if
     * that one is.
     */
    Optional<SourceText> file(Path path);

    /**
     * As {@link #include}, for every resource of one name, in the order of the class path.
     *
     * @param path relative to {@code from} if that is a resource; to the root of the class path if
     *     that is a file, or if the path starts with a slash
     */
    List<SourceText> resources(SourceText from, String path);

    /** The environment's variables, or what the app has put in their place. */
    Map<String, String> variables();

    /** How deeply maps and lists may nest, for a parser that must know before it recurses. */
    int maxDepth();

    /** How many values the file may hold, for a reader that must know before it repeats any. */
    int maxNodes();

    /** How long a value may become when references in it are expanded. */
    int maxPlaceholderChars();
  }

  /** In lower case, without the dot. */
  Set<String> extensions();

  /**
   * Reads a file that has been decoded, and is within the size limit.
   *
   * @throws Exception to refuse it. A {@code ConfigException} is passed on, with its places; any
   *     other becomes an error at the file, so its message must not repeat a value.
   */
  void read(SourceText file, LayerWriter out, Context context) throws Exception;
}
