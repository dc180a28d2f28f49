package dev.lamina.internal.tree;

import dev.lamina.source.SourceInfo;

/**
 * A key and its value.
 *
 * @param start where the key starts in the input, quotes included
 */
public record Entry(Input input, int start, int end, String key, Syntax syntax, Node value) {
  /** How a key is to be split. Only the schema can do that, so readers leave flat keys whole. */
  public enum Syntax {
    /** One key of a map in YAML, TOML or JSON. */
    NESTED,
    /** As {@link #NESTED}, for a table that feeds {@code <<} and so is never an unknown key. */
    TEMPLATE,
    /** A path such as {@code servers[0].port}. */
    DOTTED,
    /** As {@link #DOTTED}, for the name of a mounted file such as {@code db-password}. */
    DASHED,
    /** A name such as {@code SERVERS_0_PORT}, without its prefix. */
    ENVIRONMENT;

    public boolean isFlat() {
      return this != NESTED && this != TEMPLATE;
    }
  }

  /** A nested key that is written at a node's place. */
  public static Entry at(Node place, String key, Node value) {
    return new Entry(place.input(), place.start(), place.end(), key, Syntax.NESTED, value);
  }

  /** Where the key was written. */
  public SourceInfo source() {
    return input.source().slice(start, end);
  }

  /** Whether this is a variable such as {@code DB_PASSWORD_FILE}. */
  public boolean mayNameAFile() {
    return input.kind() == Input.Kind.ENVIRONMENT && key.endsWith(Input.FILE_SUFFIX);
  }

  /** Whether this is a variable that a framework gave, in whose name any underscore is a dot. */
  public boolean isRelaxedVariable() {
    return syntax == Syntax.ENVIRONMENT && input.kind() == Input.Kind.PROPERTIES;
  }

  public Entry withValue(Node other) {
    return new Entry(input, start, end, key, syntax, other);
  }

  /** What no two entries of a map may share. A list may be added to and removed from at once. */
  public String slot() {
    return value.tags().removes() ? key + "!remove" : key;
  }

  /** Another entry, whose key is written at the same place. */
  public Entry as(String otherKey, Syntax otherSyntax, Node otherValue) {
    return new Entry(input, start, end, otherKey, otherSyntax, otherValue);
  }
}
