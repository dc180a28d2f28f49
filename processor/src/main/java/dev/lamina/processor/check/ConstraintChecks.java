package dev.lamina.processor.check;

import dev.lamina.internal.syntax.Scalar;
import dev.lamina.processor.model.Constraint;
import dev.lamina.processor.model.Constraint.Plain;
import dev.lamina.processor.model.Constraint.Rule;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Problems;
import dev.lamina.processor.report.Site;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Each constraint must be well formed, and on a type that it can measure. */
final class ConstraintChecks {
  private final Problems problems;

  ConstraintChecks(Problems problems) {
    this.problems = problems;
  }

  void check(Property property) {
    for (ValueType level : property.type().levels().toList()) {
      for (Constraint constraint : level.constraints()) {
        check(constraint, level.unwrapped(), property.site());
      }
    }
  }

  private void check(Constraint constraint, ValueType type, Site site) {
    String fault = fault(constraint.rule());
    if (fault != null) {
      problems.add(site, Message.INVALID_CONSTRAINT, constraint.annotation(), fault);
      return;
    }
    String wanted = wanted(constraint.rule(), type);
    if (wanted != null) {
      boolean fitsItems =
          !type.arguments().isEmpty()
              && wanted(constraint.rule(), type.inner().unwrapped()) == null;
      String advice =
          fitsItems
              ? "put it on the type argument " + type.inner().display()
              : "write the rule in a @Check method";
      problems.add(
          site,
          Message.CONSTRAINT_MISMATCH,
          constraint.annotation(),
          wanted,
          type.display(),
          advice);
    }
  }

  private static @Nullable String fault(Rule rule) {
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
  private static @Nullable String wanted(Rule rule, ValueType type) {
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
