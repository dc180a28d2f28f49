package dev.lamina.bind;

import dev.lamina.DataSize;
import dev.lamina.internal.syntax.BadValue;
import dev.lamina.internal.syntax.Numbers;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The magnitudes and sizes that constraints put limits on. */
final class Measures {
  private Measures() {}

  /** Whether a number lies above the bound (side 1) or below it (side -1). NaN lies nowhere. */
  static boolean isBeyond(Object value, BigDecimal bound, int side, boolean inclusive) {
    BigDecimal number = decimal(value);
    if (number == null) {
      return value instanceof Number infinite && Math.signum(infinite.doubleValue()) == side;
    }
    int comparison = number.compareTo(bound);
    return comparison == 0 ? inclusive : Integer.signum(comparison) == side;
  }

  /** Trailing zeros do not count against a number. Nor does the lone zero of {@code 0.00}. */
  static boolean fitsDigits(Object value, int integer, int fraction) {
    BigDecimal number = decimal(value);
    return number != null
        && (fits(number.stripTrailingZeros(), integer, fraction)
            || (value instanceof BigDecimal && fits(number, integer, fraction)));
  }

  private static boolean fits(BigDecimal number, int integer, int fraction) {
    return (long) number.precision() - number.scale() <= integer && number.scale() <= fraction;
  }

  static int size(Object value) {
    if (value instanceof Collection<?> items) {
      return items.size();
    }
    return value instanceof Map<?, ?> map ? map.size() : value.toString().length();
  }

  /** Null for what is not a finite number. */
  private static @Nullable BigDecimal decimal(Object value) {
    if (value instanceof Duration duration) {
      return BigDecimal.valueOf(duration.getSeconds())
          .add(BigDecimal.valueOf(duration.getNano(), 9));
    }
    try {
      return value instanceof DataSize size
          ? BigDecimal.valueOf(size.bytes())
          : Numbers.decimal(value.toString());
    } catch (BadValue e) {
      return null;
    }
  }
}
