package dev.lamina.bind;

import org.jspecify.annotations.Nullable;

/**
 * The base of each generated implementation of a schema interface. It has no methods that a getter
 * could clash with.
 */
public abstract class Bound {
  /** The values behind the getters. */
  protected final Section section;

  /** Wraps a section. */
  protected Bound(Section section) {
    this.section = section;
  }

  /** Calls the default method of the property with this index. */
  protected Object fallback(int index) {
    throw new IndexOutOfBoundsException(index);
  }

  /** Reads every value of both, and so throws if one is invalid. */
  @Override
  @SuppressWarnings("exports") // JSpecify is not needed to compile against this module.
  public final boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Bound that
            && section.type.javaType == that.section.type.javaType
            && section.type.identity(this).equals(that.section.type.identity(that)));
  }

  @Override
  public final int hashCode() {
    return section.type.identity(this).hashCode();
  }

  /** Shows every value but secrets. It does not throw. */
  @Override
  public final String toString() {
    return SectionText.of(this);
  }
}
