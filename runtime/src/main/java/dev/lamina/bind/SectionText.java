package dev.lamina.bind;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.merge.SectionValues;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.secret.text.Credentials;
import dev.lamina.internal.secret.text.SecretNames;
import dev.lamina.internal.text.Escapes;
import java.util.StringJoiner;

/** The {@code toString()} of a bound interface. */
final class SectionText {
  private SectionText() {}

  static String of(Bound bound) {
    StringJoiner text =
        new StringJoiner(", ", bound.section.type.javaType.getSimpleName() + "[", "]");
    for (Property<?> property : bound.section.type.known()) {
      text.add(property.javaName + "=" + shown(bound, property));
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
