package dev.lamina.processor.describe;

import dev.lamina.internal.syntax.CommaList;
import dev.lamina.internal.syntax.EnumNames;
import dev.lamina.internal.syntax.Numbers;
import dev.lamina.internal.syntax.Scalar;
import dev.lamina.processor.model.Constraint;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The JSON Schema of a single value, and the JSON form of its default. */
final class ScalarSchemas {
  /** A getter reads the text as written, so {@code 1.10} and {@code true} are text too. */
  private static final List<String> TEXT = List.of("string", "number", "boolean");

  private ScalarSchemas() {}

  static Json of(ValueType type, List<Constraint> constraints) {
    Json schema =
        switch (type.kind()) {
          case RAW, CONVERTED -> new Json();
          case ENUM -> ofEnum(type.reading().constants());
          case SCALAR -> ofScalar(Objects.requireNonNull(type.scalar()));
          default -> Json.of("type", TEXT);
        };
    if (type.kind() == Kind.SCALAR) {
      constraints.forEach(constraint -> constrain(schema, constraint.rule(), type));
    }
    return schema;
  }

  static boolean takesAnyText(Json schema) {
    return schema.isEmpty()
        || (schema.get("type") instanceof List<?> types
            && types.contains("string")
            && Stream.of("pattern", "minLength", "maxLength").allMatch(k -> schema.get(k) == null));
  }

  /** The value that text stands for. The checks have made sure that it parses. */
  static Object value(String text, ValueType wrapped) {
    ValueType type = wrapped.unwrapped();
    if (type.isSequence()) {
      return CommaList.split(text, 0).stream()
          .map(item -> value(item.text(), type.inner()))
          .toList();
    }
    Scalar scalar = type.kind() == Kind.SCALAR ? type.scalar() : null;
    boolean isFinite = scalar != null && scalar.isNumber() && !Numbers.isNonFinite(text.strip());
    return scalar != null && (isFinite || scalar == Scalar.BOOLEAN)
        ? scalar.parse(text)
        : Wording.canonical(text, type);
  }

  private static Json ofScalar(Scalar scalar) {
    return switch (scalar) {
      case BOOLEAN -> whole(0, 1).put("type", List.of("boolean", "integer"));
      case BYTE -> whole(Byte.MIN_VALUE, Byte.MAX_VALUE);
      case SHORT -> whole(Short.MIN_VALUE, Short.MAX_VALUE);
      case INTEGER -> whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
      case LONG -> whole(Long.MIN_VALUE, Long.MAX_VALUE);
      case BIG_INTEGER -> types("integer");
      case FLOAT, DOUBLE, BIG_DECIMAL -> types("number");
      case DATA_SIZE, YEAR, ZONE_ID, ZONE_OFFSET -> types("string", "integer");
      case STRING, CHARACTER, PATH, FILE, URI, PATTERN -> Json.of("type", TEXT);
      default -> types("string");
    };
  }

  /** Editors offer the canonical names. The constants' own names pass too. */
  private static Json ofEnum(List<String> constants) {
    if (constants.isEmpty()) {
      return Json.of("not", new Json());
    }
    List<Object> offered = new ArrayList<>(EnumNames.canonical(constants));
    for (String name : EnumNames.canonical(constants)) {
      if (name.equals("true") || name.equals("false")) {
        offered.add(Boolean.valueOf(name));
      } else if (Numbers.isDigits(name, 0, name.length())) {
        offered.add(new BigInteger(name));
      }
    }
    Json javaNames = types("string").put("pattern", "^" + Patterns.anyOf(constants) + "$");
    return Json.of("anyOf", List.of(Json.of("enum", offered), javaNames));
  }

  private static void constrain(Json schema, Constraint.Rule rule, ValueType type) {
    if (rule instanceof Constraint.Limit limit
        && Objects.requireNonNull(type.scalar()).isNumber()) {
      String lower = limit.inclusive() ? "minimum" : "exclusiveMinimum";
      String upper = limit.inclusive() ? "maximum" : "exclusiveMaximum";
      narrow(
          schema,
          limit.isLower() ? lower : upper,
          limit.isLower(),
          new BigDecimal(limit.decimal()));
    } else if (rule instanceof Constraint.Size size) {
      if (size.min() > 0) {
        narrow(schema, "minLength", true, BigDecimal.valueOf(size.min()));
      }
      if (size.max() < Integer.MAX_VALUE) {
        narrow(schema, "maxLength", false, BigDecimal.valueOf(size.max()));
      }
    } else if (rule instanceof Constraint.Matches matches) {
      Patterns.portable(matches).ifPresent(pattern -> require(schema, pattern));
    } else if (rule == Constraint.Plain.NOT_EMPTY) {
      narrow(schema, "minLength", true, BigDecimal.ONE);
    } else if (rule == Constraint.Plain.NOT_BLANK) {
      require(schema, "\\S");
    } else if (rule == Constraint.Plain.TRUE || rule == Constraint.Plain.FALSE) {
      schema.put("enum", rule == Constraint.Plain.TRUE ? List.of(true, 1) : List.of(false, 0));
    }
  }

  private static void narrow(Json schema, String keyword, boolean isLower, BigDecimal limit) {
    BigDecimal old = schema.get(keyword) instanceof BigDecimal number ? number : limit;
    schema.put(keyword, isLower ? old.max(limit) : old.min(limit));
  }

  /** A schema has room for one pattern, so each further one goes a level down. */
  private static void require(Json schema, String pattern) {
    if (schema.get("pattern") == null) {
      schema.put("pattern", pattern);
    } else if (schema.get("allOf") instanceof List<?> more) {
      require((Json) more.get(0), pattern);
    } else {
      schema.put("allOf", List.of(Json.of("pattern", pattern)));
    }
  }

  private static Json whole(long min, long max) {
    return types("integer")
        .put("minimum", BigDecimal.valueOf(min))
        .put("maximum", BigDecimal.valueOf(max));
  }

  private static Json types(String... names) {
    return Json.of("type", List.of(names));
  }
}
