package dev.lamina.internal.tree;

import dev.lamina.source.SourceInfo;
import dev.lamina.spi.LayerWriter;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One file or other source that nodes were read from. Every node points at its input, so it keeps
 * its origin wherever it is merged to.
 *
 * @param source the text that nodes' offsets count in
 * @param folder the absolute folder that relative paths resolve against
 * @param spelling the full name of a part, such as {@code MYAPP_PORT}
 * @param parent the input that this is a part of
 * @param dialect how its values are spelled, if not as Lamina spells them
 * @param namedFile reads the file that this variable may name; only a schema can tell if it does
 */
public record Input(
    String layer,
    Kind kind,
    SourceInfo source,
    @Nullable Path folder,
    @Nullable String spelling,
    @Nullable Input parent,
    @Nullable Supplier<Node> namedFile,
    LayerWriter.@Nullable Dialect dialect) {
  /** How the name of a variable ends that holds the path of a file with the value. */
  public static final String FILE_SUFFIX = "_FILE";

  /** The sorts of input, which differ in how their text is taken. */
  public enum Kind {
    /** YAML, TOML or JSON. */
    FILE,
    /** A document's front matter, whose text is Markdown by default. */
    DOCUMENT,
    PROPERTIES,
    /** Environment variables, or a .env file. */
    ENVIRONMENT,
    /** Arguments or system properties. */
    ARGUMENTS,
    /** A key-per-file folder. */
    MOUNT,
    CODE,
    /** The text of a {@code @Default}. */
    DEFAULT;

    /** Whether every value is a string, so that a list has to be written as {@code a,b}. */
    public boolean isTextOnly() {
      return this != FILE && this != DOCUMENT && this != CODE;
    }

    /** Whether placeholders in its text may be expanded. */
    public boolean isExpandable() {
      return this != ENVIRONMENT && this != ARGUMENTS && this != MOUNT;
    }
  }

  public Input(String layer, Kind kind, SourceInfo source, @Nullable Path folder) {
    this(layer, kind, source, folder, null, null, null, null);
  }

  /** One variable, argument or mounted file, which messages call by its own spelling. */
  public Input part(@Nullable String name, SourceInfo place) {
    return new Input(layer, kind, place, folder, name, whole(), null, dialect);
  }

  public Input naming(Supplier<Node> file) {
    return new Input(layer, kind, source, folder, spelling, parent, file, dialect);
  }

  public Input in(LayerWriter.@Nullable Dialect other) {
    return new Input(layer, kind, source, folder, spelling, parent, namedFile, other);
  }

  /** The input that this is a part of, or itself. */
  public Input whole() {
    return parent == null ? this : parent;
  }

  /** Whether this is a .env file or one of its lines, and not the process's environment. */
  public boolean isEnvFile() {
    return kind == Kind.ENVIRONMENT && !(source instanceof SourceInfo.Provenance);
  }
}
