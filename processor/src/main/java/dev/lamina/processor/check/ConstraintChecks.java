package dev.lamina.processor.check;

import dev.lamina.processor.model.Constraint;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.RuleFit;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Problems;
import dev.lamina.processor.report.Site;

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
    String fault = RuleFit.fault(constraint.rule());
    if (fault != null) {
      problems.add(site, Message.INVALID_CONSTRAINT, constraint.annotation(), fault);
      return;
    }
    String wanted = RuleFit.wanted(constraint.rule(), type);
    if (wanted != null) {
      boolean fitsItems =
          !type.arguments().isEmpty()
              && RuleFit.wanted(constraint.rule(), type.inner().unwrapped()) == null;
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
}
