package dev.lamina.processor.check;

import dev.lamina.internal.syntax.BadValue;
import dev.lamina.internal.syntax.CommaList;
import dev.lamina.internal.syntax.EnumNames;
import dev.lamina.internal.syntax.Scalar;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Problems;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Text in annotations must read as the getter's type, by the rules that the runtime uses. No
 * message repeats it, since it may be a secret's default.
 */
final class TextChecks {
  private final Schema schema;
  private final Problems problems;

  TextChecks(Schema schema, Problems problems) {
    this.schema = schema;
    this.problems = problems;
  }

  void check(Property property) {
    String text = property.fallback().text();
    if (text != null) {
      fault(text, property.type(), new HashSet<>())
          .ifPresent(fault -> problems.add(property.site(), Message.INVALID_DEFAULT, fault));
    }
    if (property.policy().shorthand()) {
      checkShorthand(property);
    }
  }

  private void checkShorthand(Property property) {
    if (!takesLoneValue(property, new HashSet<>())) {
      problems.add(
          property.site(),
          Message.INVALID_SHORTHAND,
          "stands for a value that is not a map, which "
              + property.type().display()
              + " cannot take; move it to another getter");
      return;
    }
    for (String value : property.policy().resetOn()) {
      Optional<String> fault =
          property.type().unwrapped().isSingleValue()
              ? fault(value, property.type(), new HashSet<>())
              : Optional.of("needs a getter with a single value");
      fault.ifPresent(
          f -> problems.add(property.site(), Message.INVALID_SHORTHAND, "resetOn " + f));
    }
  }

  /** Follows shorthands from section to section. One that leads back would expand for ever. */
  private boolean takesLoneValue(Property property, Set<Property> seen) {
    ValueType type = property.type().unwrapped();
    if (!seen.add(property)) {
      return false;
    }
    if (property.policy().oneOrMany() && type.isSequence()) {
      type = type.inner().unwrapped();
      if (type.kind() != Kind.SECTION || schema.section(type.javaType()).shorthand().isEmpty()) {
        return true;
      }
    }
    if (type.kind() == Kind.SECTION) {
      return schema
          .section(type.javaType())
          .shorthand()
          .filter(s -> takesLoneValue(s, seen))
          .isPresent();
    }
    return type.kind() != Kind.MAP && type.kind() != Kind.CHOICE;
  }

  private Optional<String> fault(String text, ValueType wrapped, Set<Property> seen) {
    ValueType type = wrapped.unwrapped();
    return switch (type.kind()) {
      case SCALAR -> scalarFault(text, Objects.requireNonNull(type.scalar()));
      case ENUM -> {
        List<String> names = type.reading().constants();
        yield EnumNames.indexOf(text, names) >= 0
            ? Optional.empty()
            : Optional.of("must be one of " + String.join(", ", EnumNames.canonical(names)));
      }
      case LIST, COLLECTION, SET ->
          CommaList.split(text, 0).stream()
              .flatMap(item -> fault(item.text(), type.inner(), new HashSet<>(seen)).stream())
              .findFirst();
      case SECTION ->
          schema
              .section(type.javaType())
              .shorthand()
              .filter(seen::add)
              .map(shorthand -> fault(text, shorthand.type(), seen))
              .orElse(Optional.of("cannot fill a section; put defaults on its own keys"));
      case MAP, CHOICE ->
          Optional.of(
              "cannot fill " + type.display() + "; use a default method or a layer of defaults");
      default -> Optional.empty();
    };
  }

  private static Optional<String> scalarFault(String text, Scalar scalar) {
    try {
      scalar.parse(text);
      return Optional.empty();
    } catch (BadValue e) {
      return Optional.of("must be " + e.expected());
    }
  }
}
