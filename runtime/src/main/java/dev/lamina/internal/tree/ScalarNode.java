package dev.lamina.internal.tree;

import org.jspecify.annotations.Nullable;

/**
 * A single value. Its text is as written, less quotes and escapes, so that the getter's type
 * decides what {@code 1.10} means.
 */
public final class ScalarNode extends Node {
  /** What the source's own syntax makes of the text. Only the untyped view goes by it. */
  public enum Type {
    STRING,
    BOOLEAN,
    INTEGER,
    FLOAT,
    DATE_TIME,
    /** An unquoted YAML scalar that is not null. The core schema types it when someone asks. */
    PLAIN,
    /** An argument with no value, as in {@code --verbose}. Its text is "true". */
    FLAG,
    /**
     * The word after an argument, which is its value unless the key is a boolean and it is not one.
     */
    NEXT_WORD,
    /** Text into which its source has put other values, of which one may be a secret. */
    EXPANDED,
    /** A value that code handed over inside a {@code Secret}. */
    SECRET
  }

  private final String text;
  private final Type type;
  private final @Nullable Object object;

  public ScalarNode(Input input, int start, int end, String text, Type type) {
    this(input, start, end, Tags.NONE, text, type, null);
  }

  /** The object is a value from code that already has its type. */
  public ScalarNode(
      Input input, int start, int end, Tags tags, String text, Type type, @Nullable Object object) {
    super(input, start, end, tags);
    this.text = text;
    this.type = type;
    this.object = object;
  }

  public String text() {
    return text;
  }

  public Type type() {
    return type;
  }

  /** With quotes or escapes, offsets in the text are not offsets in the source. */
  public boolean isVerbatim() {
    return end() - start() == text.length();
  }

  /**
   * Whether the text may not mean what it says: it is empty, or has a placeholder, template, tag or
   * ~.
   */
  public boolean isDoubtful() {
    return text.isEmpty()
        || text.charAt(0) == '~'
        || text.charAt(0) == '{'
        || text.charAt(0) == '!'
        || text.indexOf('$') >= 0;
  }

  public @Nullable Object object() {
    return object;
  }

  /** Another value at the same place, with the same tags. */
  public ScalarNode as(String otherText, Type otherType) {
    return new ScalarNode(input(), start(), end(), tags(), otherText, otherType, object);
  }

  @Override
  Node copy(Tags own, Tags forChildren) {
    return new ScalarNode(input(), start(), end(), own, text, type, object);
  }
}
