package dev.lamina.bind;

import dev.lamina.DataSize;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.ValueMessages;
import dev.lamina.internal.syntax.BadValue;
import dev.lamina.internal.syntax.Numbers;
import dev.lamina.internal.tree.DiagnosticCode;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A Jakarta Validation constraint, as a plain check. An empty {@code Optional} meets every one but
 * {@link #notEmpty} and {@link #notBlank}, as a null does in Jakarta.
 */
public final class Constraint {
  private enum Kind {
    MIN,
    MAX,
    SIZE,
    NOT_EMPTY,
    NOT_BLANK,
    PATTERN,
    DIGITS,
    EMAIL,
    IS
  }

  private final Kind kind;
  private final String demand;
  private final Object first;
  private final Object second;

  private Constraint(Kind kind, String demand, Object first, Object second) {
    this.kind = kind;
    this.demand = demand;
    this.first = first;
    this.second = second;
  }

  /** At least, or more than, a decimal number. */
  public static Constraint min(String bound, boolean inclusive) {
    return new Constraint(
        Kind.MIN,
        "must be " + (inclusive ? "at least " : "more than ") + bound,
        new BigDecimal(bound),
        inclusive);
  }

  /** At most, or less than, a decimal number. */
  public static Constraint max(String bound, boolean inclusive) {
    return new Constraint(
        Kind.MAX,
        "must be " + (inclusive ? "at most " : "less than ") + bound,
        new BigDecimal(bound),
        inclusive);
  }

  /** The length of a text, or the size of a collection or map. */
  public static Constraint size(int min, int max) {
    String range =
        min == max
            ? "exactly " + min
            : max == Integer.MAX_VALUE
                ? "at least " + min
                : min == 0 ? "at most " + max : min + " to " + max;
    return new Constraint(Kind.SIZE, "must have a size of " + range, min, max);
  }

  /** A text, collection or map with something in it. */
  public static Constraint notEmpty() {
    return new Constraint(Kind.NOT_EMPTY, "must not be empty", "", "");
  }

  /** A text with more than white space in it. */
  public static Constraint notBlank() {
    return new Constraint(Kind.NOT_BLANK, "must not be blank", "", "");
  }

  /** A text that matches as a whole, under the flags of {@link Pattern}. */
  public static Constraint pattern(String regex, int flags) {
    return new Constraint(Kind.PATTERN, "must match " + regex, Pattern.compile(regex, flags), "");
  }

  /** At most so many digits before and after the point. */
  public static Constraint digits(int integer, int fraction) {
    return new Constraint(
        Kind.DIGITS,
        "must have at most " + integer + " digits before the point and " + fraction + " after",
        integer,
        fraction);
  }

  /** A local part, an at sign and a domain; or, as in Jakarta, the empty text. */
  public static Constraint email() {
    return new Constraint(Kind.EMAIL, "must be an email address", "", "");
  }

  /** A boolean with this value. */
  public static Constraint is(boolean expected) {
    return new Constraint(Kind.IS, "must be " + expected, expected, "");
  }

  /** This constraint with the schema's own message. */
  public Constraint message(String message) {
    return new Constraint(kind, "is not valid: " + message, first, second);
  }

  void check(Object result, Merged value, Findings findings) {
    Object held = Wrapper.openAll(result);
    if (held == null ? kind == Kind.NOT_EMPTY || kind == Kind.NOT_BLANK : !allows(held)) {
      findings.fail(ValueMessages.mustBe(DiagnosticCode.CONSTRAINT_VIOLATED, value, demand));
    }
  }

  private boolean allows(Object value) {
    return switch (kind) {
      case MIN -> isBeyond(value, 1);
      case MAX -> isBeyond(value, -1);
      case SIZE -> size(value) >= (Integer) first && size(value) <= (Integer) second;
      case NOT_EMPTY -> size(value) > 0;
      case NOT_BLANK -> !value.toString().isBlank();
      case PATTERN -> matches(value.toString());
      case DIGITS -> fitsDigits(decimal(value));
      case EMAIL -> isEmail(value.toString());
      case IS -> first.equals(value);
    };
  }

  private boolean isBeyond(Object value, int side) {
    BigDecimal number = decimal(value);
    if (number == null) {
      return value instanceof Number infinite && Math.signum(infinite.doubleValue()) == side;
    }
    int comparison = number.compareTo((BigDecimal) first);
    return comparison == 0 ? (Boolean) second : Integer.signum(comparison) == side;
  }

  /** Java's matcher recurses on some patterns, and a long text must not take the thread down. */
  private boolean matches(String text) {
    try {
      return ((Pattern) first).matcher(text).matches();
    } catch (StackOverflowError tooLong) {
      return false;
    }
  }

  private boolean fitsDigits(@Nullable BigDecimal number) {
    if (number == null) {
      return false;
    }
    BigDecimal shortest = number.stripTrailingZeros();
    return (long) shortest.precision() - shortest.scale() <= (Integer) first
        && shortest.scale() <= (Integer) second;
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

  private static int size(Object value) {
    if (value instanceof Collection<?> items) {
      return items.size();
    }
    return value instanceof Map<?, ?> map ? map.size() : value.toString().length();
  }

  private static boolean isEmail(String text) {
    int at = text.indexOf('@');
    String domain = text.substring(at + 1);
    boolean parts = at > 0 && !domain.isEmpty() && domain.indexOf('@') < 0;
    boolean dots = !text.contains("..") && !domain.startsWith(".") && !domain.endsWith(".");
    return text.isEmpty()
        || (parts && dots && text.chars().noneMatch(c -> c <= ' ' || "<>(),;".indexOf(c) >= 0));
  }
}
