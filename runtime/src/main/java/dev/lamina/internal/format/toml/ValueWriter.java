package dev.lamina.internal.format.toml;

import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.ScalarNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes Java values on one line, in forms that TOML 1.0 readers accept too. */
final class ValueWriter {
  /** A key of a map that is in TOML's syntax already. */
  record Spelled(String text) {}

  private ValueWriter() {}

  static String write(Object value) {
    return write(value, 1);
  }

  /** As {@link #write}, but a string keeps the single quotes of the value it replaces if it can. */
  static String replacing(String old, Object value) {
    if (old.startsWith("'") && value instanceof String text) {
      if (text.indexOf('\'') < 0 && Escapes.visible(text).equals(text)) {
        return "'" + text + "'";
      }
    }
    return write(value);
  }

  /** A {@code key = value} for each entry. */
  static List<String> pairs(Map<?, ?> map) {
    return pairs(map, 1);
  }

  private static List<String> pairs(Map<?, ?> map, int depth) {
    List<String> pairs = new ArrayList<>();
    map.forEach((key, value) -> pairs.add(key(key) + " = " + write(value, depth + 1)));
    return pairs;
  }

  private static String key(@Nullable Object key) {
    if (key instanceof Spelled spelled) {
      return spelled.text();
    } else if (key instanceof String name) {
      return !name.isEmpty() && name.chars().allMatch(Key::isBare) ? name : string(name);
    }
    throw EditMessages.unwritable("a map whose keys are not strings");
  }

  private static String write(@Nullable Object value, int depth) {
    if (value == null) {
      throw EditMessages.unwritable("null");
    } else if (depth > Bounds.DEFAULT.depth()) {
      throw EditMessages.unwritable("a value nested more than " + Bounds.DEFAULT.depth() + " deep");
    } else if (value instanceof Map<?, ?> map) {
      return map.isEmpty() ? "{}" : "{ " + String.join(", ", pairs(map, depth)) + " }";
    } else if (value instanceof Collection<?> items) {
      return items.stream()
          .map(item -> write(item, depth + 1))
          .collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Object[] items) {
      return write(Arrays.asList(items), depth);
    }
    return scalar(value);
  }

  private static String scalar(Object value) {
    if (value instanceof Boolean) {
      return value.toString();
    } else if (value instanceof Number number) {
      return number(number);
    } else if (value instanceof TemporalAccessor time) {
      return dateTime(time);
    } else if (value instanceof Enum<?> constant) {
      return string(constant.name());
    } else if (value instanceof CharSequence
        || value instanceof Character
        || value instanceof Path
        || value instanceof URI
        || value instanceof UUID
        || value instanceof Duration) {
      return string(value.toString());
    }
    throw EditMessages.unwritable(value.getClass());
  }

  private static String number(Number number) {
    String text = number.toString();
    if (number instanceof Double || number instanceof Float) {
      return text.replace("Infinity", "inf").replace("NaN", "nan");
    } else if (number instanceof BigDecimal decimal) {
      return decimal.scale() == 0 ? text + ".0" : text;
    } else if (number instanceof BigInteger whole && whole.bitLength() > 63) {
      throw EditMessages.unwritable("an integer of more than 64 bits");
    } else if (Literals.typeOf(text) != ScalarNode.Type.INTEGER) {
      throw EditMessages.unwritable(number.getClass());
    }
    return text;
  }

  /** Unlike {@code toString}, these formats always write the seconds. */
  private static String dateTime(TemporalAccessor time) {
    DateTimeFormatter format;
    if (time instanceof LocalDate) {
      format = DateTimeFormatter.ISO_LOCAL_DATE;
    } else if (time instanceof LocalTime) {
      format = DateTimeFormatter.ISO_LOCAL_TIME;
    } else if (time instanceof LocalDateTime) {
      format = DateTimeFormatter.ISO_LOCAL_DATE_TIME;
    } else if (time instanceof OffsetDateTime) {
      format = DateTimeFormatter.ISO_OFFSET_DATE_TIME;
    } else if (time instanceof Instant) {
      format = DateTimeFormatter.ISO_INSTANT;
    } else {
      throw EditMessages.unwritable(time.getClass());
    }
    String text = format.format(time);
    if (!DateTimes.isValid(text)) {
      throw EditMessages.unwritable("a year outside 0 to 9999, or an offset with seconds");
    }
    return text;
  }

  /** A JSON string is a TOML string too, unless it holds half of a surrogate pair. */
  private static String string(String text) {
    if (text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
      throw EditMessages.unwritable("text with half of a surrogate pair");
    }
    return Escapes.json(text);
  }
}
