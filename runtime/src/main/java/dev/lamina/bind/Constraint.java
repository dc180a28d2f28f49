package dev.lamina.bind;

import dev.lamina.DataSize;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.syntax.BadValue;
import dev.lamina.internal.syntax.Numbers;
import dev.lamina.internal.tree.DiagnosticCode;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A Jakarta Validation constraint, as a plain check. An empty {@code Optional} meets every one but
 * {@link #notEmpty} and {@link #notBlank}, as a null does in Jakarta.
 */
public final class Constraint {

  private final String demand;
  private final Predicate<Object> allows;
  private final boolean allowsAbsent;

  private Constraint(String demand, Predicate<Object> allows) {
    this(demand, allows, true);
  }

  private Constraint(String demand, Predicate<Object> allows, boolean allowsAbsent) {
    this.demand = demand;
    this.allows = allows;
    this.allowsAbsent = allowsAbsent;
  }

  /** At least, or more than, a decimal number. */
  public static Constraint min(String bound, boolean inclusive) {
    return new Constraint(
        "must be " + (inclusive ? "at least " : "more than ") + bound,
        beyond(new BigDecimal(bound), 1, inclusive));
  }

  /** At most, or less than, a decimal number. */
  public static Constraint max(String bound, boolean inclusive) {
    return new Constraint(
        "must be " + (inclusive ? "at most " : "less than ") + bound,
        beyond(new BigDecimal(bound), -1, inclusive));
  }

  /** The length of a text, or the size of a collection or map. */
  public static Constraint size(int min, int max) {
    String range =
        min == max
            ? "exactly " + min
            : max == Integer.MAX_VALUE
                ? "at least " + min
                : min == 0 ? "at most " + max : min + " to " + max;
    return new Constraint(
        "must have a size of " + range, value -> size(value) >= min && size(value) <= max);
  }

  /** A text, collection or map with something in it. */
  public static Constraint notEmpty() {
    return new Constraint("must not be empty", value -> size(value) > 0, false);
  }

  /** A text with more than white space in it. */
  public static Constraint notBlank() {
    return new Constraint("must not be blank", value -> !value.toString().isBlank(), false);
  }

  /** A text that matches as a whole, under the flags of {@link Pattern}. */
  public static Constraint pattern(String regex, int flags) {
    Pattern pattern = Pattern.compile(regex, flags);
    return new Constraint("must match " + regex, value -> matches(pattern, value.toString()));
  }

  /** At most so many digits before and after the point. */
  public static Constraint digits(int integer, int fraction) {
    return new Constraint(
        "must have at most " + integer + " digits before the point and " + fraction + " after",
        value -> fitsDigits(decimal(value), integer, fraction));
  }

  /** A local part, an at sign and a domain; or, as in Jakarta, the empty text. */
  public static Constraint email() {
    return new Constraint("must be an email address", value -> isEmail(value.toString()));
  }

  /** A boolean with this value. */
  public static Constraint is(boolean expected) {
    return new Constraint("must be " + expected, value -> value.equals(expected));
  }

  /** This constraint with the schema's own message. */
  public Constraint message(String message) {
    return new Constraint("is not valid: " + message, allows, allowsAbsent);
  }

  void check(Object result, Merged value, Findings findings) {
    Object held = Wrapper.openAll(result);
    if (!(held == null ? allowsAbsent : allows.test(held))) {
      findings.fail(ValueMessages.mustBe(DiagnosticCode.CONSTRAINT_VIOLATED, value, demand));
    }
  }

  private static Predicate<Object> beyond(BigDecimal bound, int side, boolean inclusive) {
    return value -> {
      BigDecimal number = decimal(value);
      if (number == null) {
        return value instanceof Number infinite && Math.signum(infinite.doubleValue()) == side;
      }
      int comparison = number.compareTo(bound);
      return comparison == 0 ? inclusive : Integer.signum(comparison) == side;
    };
  }

  /** Java's matcher recurses on some patterns, and a long text must not take the thread down. */
  private static boolean matches(Pattern pattern, String text) {
    try {
      return pattern.matcher(text).matches();
    } catch (StackOverflowError tooLong) {
      return false;
    }
  }

  private static boolean fitsDigits(@Nullable BigDecimal number, int integer, int fraction) {
    if (number == null) {
      return false;
    }
    BigDecimal shortest = number.stripTrailingZeros();
    return (long) shortest.precision() - shortest.scale() <= integer
        && shortest.scale() <= fraction;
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
