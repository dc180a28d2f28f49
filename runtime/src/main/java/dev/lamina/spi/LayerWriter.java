package dev.lamina.spi;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceInfo;
import java.util.Collection;

/**
 * Builds one layer. Write a key and then its value, each with the place where its author wrote it.
 * The layer is a map to begin with.
 *
 * <pre>{@code
 * Layer layer = Layer.write("registry", out -> {
 *   SourceInfo place = new SourceInfo.Provenance(SourceInfo.Provenance.Kind.CODE, "registry");
 *   out.key("server", place).beginMap(place);
 *   out.key("port", place).number("8080", place);
 *   out.end();
 *   out.property("hosts!prefer", place).text("a,b", place);
 * });
 * }</pre>
 *
 * <p>A place in a file gives errors a snippet and, if that file's name is its path, relative paths
 * a folder. A key that is set twice, and a layer past its limits, are reported as they are for a
 * file. Calls out of order throw an {@link IllegalStateException}. Do not implement this interface:
 * later releases may add to it.
 */
public interface LayerWriter {
  /** Rewrites text that a source spells in its own way, once a getter's type is known. */
  @FunctionalInterface
  interface Dialect {
    /**
     * The text as Lamina would write it, such as {@code 500ms} for a bare {@code 500}.
     *
     * @param type a built-in type of single values, such as {@code Duration}
     * @throws IllegalArgumentException to refuse the text. Its message completes "must be", and
     *     must not repeat the text, which may be a secret.
     */
    String respell(Class<?> type, String text);
  }

  /**
   * Starts an entry under one key, as in JSON. It may end in a tag, as {@code hosts!prefer} does.
   */
  LayerWriter key(String key, SourceInfo place);

  /**
   * Starts an entry under a path such as {@code servers[0].port}, which may have tags too. Its text
   * is read as in a properties file or, if its place is an argument or a system property, as those
   * are.
   */
  LayerWriter property(String path, SourceInfo place);

  /**
   * Starts an entry as frameworks such as Spring read one. If its place is a variable and it has no
   * dot, the name is split as a variable's is, and {@code LEVEL_COM_NEW} makes the map key {@code
   * com.new}; any other is a path. Whatever the place, the value is read as in a properties file,
   * so indexes from 0 make a list of their own.
   */
  LayerWriter relaxed(String name, SourceInfo place);

  /** Writes text, for the getter's type to read. */
  void text(String text, SourceInfo place);

  /** Writes text that is masked in all output, whatever the getter's type. */
  void secret(String text, SourceInfo place);

  /**
   * Writes text in which the source has expanded placeholders. It is masked if one of the names
   * that went into it looks secret, or if it holds the text of a secret of the schema.
   */
  void expanded(String text, Collection<String> names, SourceInfo place);

  /** Writes a value that could not be had. The error is reported only if a schema has the key. */
  void invalid(Diagnostic error);

  /** Writes a number as its author did, so that {@code 1.10} stays that for a {@code String}. */
  void number(String text, SourceInfo place);

  /** Writes a boolean. */
  void bool(boolean value, SourceInfo place);

  /** Writes a null, which unsets the key. */
  void unset(SourceInfo place);

  /** Starts a map. Its entries follow, up to {@link #end}. */
  void beginMap(SourceInfo place);

  /** Starts a list. Its items follow, without keys, up to {@link #end}. */
  void beginList(SourceInfo place);

  /** Ends the innermost map or list. */
  void end();

  /**
   * Writes a whole entry, as a key-per-file folder would have it.
   *
   * @param name such as {@code db/pool-size} or {@code DB_POOL_SIZE}
   * @param shownAs what origins and errors call it
   */
  void keyFile(String name, String shownAs, byte[] content);

  /** Sets the dialect of the values that follow. */
  void dialect(Dialect dialect);

  /** Adds a warning to the layer. */
  void warn(Diagnostic warning);
}
