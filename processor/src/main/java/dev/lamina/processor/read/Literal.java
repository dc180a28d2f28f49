package dev.lamina.processor.read;

import dev.lamina.internal.syntax.Scalar;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import org.jspecify.annotations.Nullable;

/** The constant that a default method returns, by its syntax alone. It is used for docs only. */
record Literal(Form form, String text) {
  enum Form {
    CHARACTER,
    /** Text, a number or a boolean. */
    PLAIN,
    DURATION,
    /** Such as {@code Level.LOW}. */
    MEMBER
  }

  /** The value as it would be written in a file, or null if that is not certain. */
  @Nullable String as(ValueType type) {
    if (type.kind() == Kind.ENUM && form == Form.MEMBER) {
      int dot = text.lastIndexOf('.');
      String name = text.substring(dot + 1);
      boolean ofThisEnum = ("." + type.javaType()).endsWith("." + text.substring(0, dot));
      return ofThisEnum && type.reading().constants().contains(name) ? name : null;
    }
    // Java converts between chars and numbers, and then the constant's text is not the value.
    Form fitting =
        type.scalar() == Scalar.DURATION
            ? Form.DURATION
            : type.scalar() == Scalar.CHARACTER ? Form.CHARACTER : Form.PLAIN;
    return type.kind() == Kind.SCALAR && form == fitting ? text : null;
  }
}
