package dev.lamina.bind;

import dev.lamina.Secret;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The types that hold at most one other value. */
enum Wrapper {
  OPTIONAL,
  OPTIONAL_INT,
  OPTIONAL_LONG,
  OPTIONAL_DOUBLE,
  SECRET;

  /** Null gives the empty form, which a secret does not have. */
  Object wrap(@Nullable Object value) {
    if (this == OPTIONAL) {
      return Optional.ofNullable(value);
    } else if (this == OPTIONAL_INT) {
      return value == null ? OptionalInt.empty() : OptionalInt.of((Integer) value);
    } else if (this == OPTIONAL_LONG) {
      return value == null ? OptionalLong.empty() : OptionalLong.of((Long) value);
    } else if (this == OPTIONAL_DOUBLE) {
      return value == null ? OptionalDouble.empty() : OptionalDouble.of((Double) value);
    }
    return Secret.of(Objects.requireNonNull(value));
  }

  /** What a wrapper holds, or null if it is empty. Any other value is returned as it is. */
  static @Nullable Object open(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    } else if (value instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : null;
    } else if (value instanceof OptionalLong number) {
      return number.isPresent() ? number.getAsLong() : null;
    } else if (value instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    }
    return value instanceof Secret<?> secret ? secret.reveal() : value;
  }

  /** The value within any number of wrappers. */
  @SuppressWarnings("ReferenceEquality")
  static @Nullable Object openAll(Object value) {
    Object inner = open(value);
    return inner == null || inner == value ? inner : openAll(inner);
  }
}
