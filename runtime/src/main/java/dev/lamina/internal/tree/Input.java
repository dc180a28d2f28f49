package dev.lamina.internal.tree;

import dev.lamina.source.SourceInfo;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One file or other source that nodes were read from. Every node points at its input, so it keeps
 * its origin wherever it is merged to.
 */
public final class Input {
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

  private final String layer;
  private final Kind kind;
  private final SourceInfo source;
  private final @Nullable Path folder;
  private final @Nullable String spelling;
  private final @Nullable Input whole;

  /**
   * Nodes' offsets count in the source's text. Relative paths resolve against the folder, which is
   * absolute.
   */
  public Input(String layer, Kind kind, SourceInfo source, @Nullable Path folder) {
    this(layer, kind, source, folder, null, null);
  }

  private Input(
      String layer,
      Kind kind,
      SourceInfo source,
      @Nullable Path folder,
      @Nullable String spelling,
      @Nullable Input whole) {
    this.layer = layer;
    this.kind = kind;
    this.source = source;
    this.folder = folder;
    this.spelling = spelling;
    this.whole = whole;
  }

  /**
   * One variable, argument or mounted file of this input, which messages call by its own spelling.
   */
  public Input part(String spelling, SourceInfo source) {
    return new Input(layer, kind, source, folder, spelling, whole());
  }

  /** The input that this is a part of, or itself. */
  public Input whole() {
    return whole == null ? this : whole;
  }

  public String layer() {
    return layer;
  }

  public Kind kind() {
    return kind;
  }

  public SourceInfo source() {
    return source;
  }

  public @Nullable Path folder() {
    return folder;
  }

  /** The full name of a part, such as {@code MYAPP_PORT}. */
  public @Nullable String spelling() {
    return spelling;
  }
}
