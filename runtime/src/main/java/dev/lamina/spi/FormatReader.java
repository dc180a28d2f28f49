package dev.lamina.spi;

import dev.lamina.source.SourceText;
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
     * none.
     *
     * @param from the file that names it: the one being read, or one that this method gave
     * @param path relative to that file
     */
    Optional<SourceText> include(SourceText from, String path);

    /** The environment's variables, or what the app has put in their place. */
    Map<String, String> variables();

    /** How deeply maps and lists may nest, for a parser that must know before it recurses. */
    int maxDepth();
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
