package dev.lamina.bind;

import dev.lamina.Expr;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.Settings;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.ScalarNode;

/** Has the app's evaluator supply the value of an {@code !expr}. */
final class Expressions {
  private Expressions() {}

  static Merged evaluate(Merged value) {
    if (!(value.winner() instanceof ScalarNode expression)
        || (expression.object() != null && !(expression.object() instanceof Expr))) {
      return value;
    }
    Settings.Evaluator evaluator = value.resolution().settings().evaluator();
    if (evaluator == null) {
      throw new ConfigException(
          ValueMessages.at(
                  DiagnosticCode.UNEVALUATED_EXPRESSION,
                  value,
                  ValueMessages.name(value) + " is an expression, and this app evaluates none")
              .withDetail(
                  "write the value itself; an app evaluates expressions through Layers.withEvaluator"));
    }
    try {
      return value.only(evaluator.evaluate(value, expression));
    } catch (RuntimeException e) {
      throw new ConfigException(
          ValueMessages.refused(
              DiagnosticCode.UNEVALUATED_EXPRESSION, value, "cannot be evaluated", e));
    }
  }
}
