package dev.lamina.processor.model;

import dev.lamina.internal.syntax.Scalar;
import dev.lamina.processor.model.Constraint.Plain;
import dev.lamina.processor.model.Constraint.Rule;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Whether a rule is well formed, and which types it can measure. */
public final class RuleFit {
  private RuleFit() {}

  /** What is wrong with the rule's own arguments, or null. */
  public static @Nullable String fault(Rule rule) {
    try {
      if (rule instanceof Constraint.Limit limit) {
        var unused = new BigDecimal(limit.decimal());
      } else if (rule instanceof Constraint.Matches matches) {
        var unused = Pattern.compile(matches.regex(), matches.flags());
      } else if (rule instanceof Constraint.Size size
          && (size.min() < 0 || size.min() > size.max())) {
        return "needs a min from 0 to its max";
      } else if (rule instanceof Constraint.Digits d && (d.integer() < 0 || d.fraction() < 0)) {
        return "needs counts of 0 or more";
      }
      return null;
    } catch (NumberFormatException e) {
      return "needs a number such as \"1.5\"";
    } catch (PatternSyntaxException e) {
      return "needs a valid regular expression: " + e.getDescription();
    }
  }

  /** What the rule applies to, or null if this type is that. */
  public static @Nullable String wanted(Rule rule, ValueType type) {
    if (rule == Plain.NOT_NULL) {
      return null;
    }
    Scalar scalar = type.scalar();
    boolean isNumber = scalar != null && scalar.isNumber();
    if (rule instanceof Constraint.Limit limit) {
      boolean hasUnit = scalar == Scalar.DURATION || scalar == Scalar.DATA_SIZE;
      return isNumber || (hasUnit && limit.decimal().equals("0")) ? null : "a number";
    }
    if (rule instanceof Constraint.Digits) {
      return isNumber ? null : "a number";
    }
    if (rule instanceof Constraint.Size || rule == Plain.NOT_EMPTY) {
      boolean hasSize = scalar == Scalar.STRING || type.isContainer();
      return hasSize ? null : "a String, list, set or map";
    }
    if (rule == Plain.TRUE || rule == Plain.FALSE) {
      return scalar == Scalar.BOOLEAN ? null : "a boolean";
    }
    return scalar == Scalar.STRING ? null : "a String";
  }
}
