package dev.lamina.internal.merge;

import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import org.jspecify.annotations.Nullable;

/**
 * How a list of layers is read, beyond the layers themselves.
 *
 * @param placeholders null while they are off
 */
public record Settings(
    @Nullable Expander placeholders, @Nullable Evaluator evaluator, Bounds bounds) {
  /** The app's evaluator of {@code !expr}. */
  public interface Evaluator {
    Node evaluate(Merged expression, ScalarNode node);
  }

  /** These settings, with what they leave unset taken from the other. */
  public Settings or(Settings other) {
    boolean adoptsBounds =
        (placeholders == null && other.placeholders != null)
            || other.bounds.depth() > bounds.depth();
    if (!adoptsBounds && (evaluator != null || other.evaluator == null)) {
      return this;
    }
    return new Settings(
        placeholders != null ? placeholders : other.placeholders,
        evaluator != null ? evaluator : other.evaluator,
        adoptsBounds ? other.bounds : bounds);
  }
}
