package dev.lamina.bind;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.merge.SectionValues;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.secret.text.Credentials;
import dev.lamina.internal.secret.text.SecretNames;
import dev.lamina.internal.text.Escapes;
import java.util.StringJoiner;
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
    StringJoiner text = new StringJoiner(", ", section.type.javaType.getSimpleName() + "[", "]");
    for (Property<?> property : section.type.known()) {
      text.add(property.javaName + "=" + shown(this, property));
    }
    return text.toString();
  }

  /** Interfaces and views hide their own secrets, also from within a collection. */
  private static boolean masksItself(Codec<?> codec) {
    Type<?> element = codec.element();
    return element != null
        ? masksItself(element.codec)
        : codec instanceof RawCodec
            || (codec instanceof SectionCodec<?> inner && inner.type.isLazy);
  }

  private static String shown(Bound bound, Property<?> property) {
    Section section = bound.section;
    try {
      Object value = section.type.valueOf(bound, property);
      boolean hidden =
          !masksItself(property.type.codec)
              && Secrets.hideIn(SectionValues.orDefault(section.field(property)));
      return hidden
          ? SecretNames.MASK
          : Escapes.visible(Credentials.maskInPrinted(value.toString()));
    } catch (ConfigException e) {
      return "<invalid>";
    }
  }
}
