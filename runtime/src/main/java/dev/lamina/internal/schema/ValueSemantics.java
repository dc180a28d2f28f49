package dev.lamina.internal.schema;

import dev.lamina.internal.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The two questions of merging that only a value's Java type can answer. Each value is a {@code
 * Merged}, which this package cannot name without a cycle.
 */
public interface ValueSemantics {
  /** What to compare for {@code unique}, {@code by} and map keys; null if the value is invalid. */
  @Nullable Object identity(Object value);

  /** Whether layers' values are combined by {@link #fold} instead of by the merge rules. */
  boolean folds();

  /** Combines two or more layers' values, lowest first. A failure is an {@code InvalidNode}. */
  Node fold(List<?> parts);
}
