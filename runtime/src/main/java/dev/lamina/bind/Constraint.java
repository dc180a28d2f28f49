package dev.lamina.bind;

import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.tree.DiagnosticCode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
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

  /** The way from the value to the part that is tested, such as {@code .tags[*]}. */
  private final String path;

  private Constraint(String demand, Predicate<Object> allows) {
    this(demand, allows, true);
  }

  private Constraint(String demand, Predicate<Object> allows, boolean allowsAbsent) {
    this(demand, allows, allowsAbsent, "");
  }

  private Constraint(String demand, Predicate<Object> allows, boolean allowsAbsent, String path) {
    this.demand = demand;
    this.allows = allows;
    this.allowsAbsent = allowsAbsent;
    this.path = path;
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
        "must have a size of " + range,
        value -> Measures.size(value) >= min && Measures.size(value) <= max);
  }

  /** A text, collection or map with something in it. */
  public static Constraint notEmpty() {
    return new Constraint("must not be empty", value -> Measures.size(value) > 0, false);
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
        value -> Measures.fitsDigits(value, integer, fraction));
  }

  /** A local part, an at sign and a domain; or, as in Jakarta, the empty text. */
  public static Constraint email() {
    return new Constraint(
        "must be an email address",
        value -> value.toString().isEmpty() || EmailAddresses.isValid(value.toString()));
  }

  /** A boolean with this value. */
  public static Constraint is(boolean expected) {
    return new Constraint("must be " + expected, value -> value.equals(expected));
  }

  /** A part that is there. Only the app's own code can make one that is not. */
  public static Constraint notNull() {
    return new Constraint("must not be null", value -> true, false);
  }

  /** This constraint on one part of a value. A value of another class has no such part. */
  public <T> Constraint within(Class<T> owner, String name, Function<T, ?> part) {
    return around(
        "." + name, value -> !owner.isInstance(value) || accepts(part.apply(owner.cast(value))));
  }

  /** This constraint on each item of a collection or array, or on each value of a map. */
  public Constraint onItems() {
    return around("[*]", value -> items(value).stream().allMatch(this::accepts));
  }

  /** This constraint on each key of a map. */
  public Constraint onKeys() {
    return around(".keys", map -> ((Map<?, ?>) map).keySet().stream().allMatch(this::accepts));
  }

  /** This constraint with the schema's own message. */
  public Constraint message(String message) {
    return new Constraint("is not valid: " + message, allows, allowsAbsent, "");
  }

  boolean allowsAbsent() {
    return allowsAbsent;
  }

  void check(Object result, Merged value, Findings findings) {
    String fault = fault(result, value);
    if (fault != null) {
      findings.fail(ValueMessages.mustBe(DiagnosticCode.CONSTRAINT_VIOLATED, value, fault));
    }
  }

  /** What follows the value's name in an error, or null if the value will do. */
  private @Nullable String fault(Object result, Merged value) {
    try {
      if (accepts(result)) {
        return null;
      }
    } catch (RuntimeException e) {
      // From a getter of the app's own type.
      return "is not valid: "
          + (value.shape().isSecret()
              ? e.getClass().getSimpleName()
              : ValueMessages.reason(value, e));
    }
    return path.isEmpty()
        ? demand
        : "is not valid: " + path.replaceFirst("^\\.", "its ") + " " + demand;
  }

  boolean accepts(@Nullable Object value) {
    Object held = value == null ? null : Wrapper.openAll(value);
    return held == null ? allowsAbsent : allows.test(held);
  }

  private Constraint around(String step, Predicate<Object> test) {
    return new Constraint(demand, test, true, step + path);
  }

  private static Collection<?> items(Object value) {
    if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    return value instanceof Map<?, ?> map ? map.values() : (Collection<?>) value;
  }

  private static Predicate<Object> beyond(BigDecimal bound, int side, boolean inclusive) {
    return value -> Measures.isBeyond(value, bound, side, inclusive);
  }

  /** Java's matcher recurses on some patterns, and a long text must not take the thread down. */
  private static boolean matches(Pattern pattern, String text) {
    try {
      return pattern.matcher(text).matches();
    } catch (StackOverflowError tooLong) {
      return false;
    }
  }
}
