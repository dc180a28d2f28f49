package dev.lamina.internal.view;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.Diagnostics;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.Node;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What every view of a merged value has to agree on. */
public final class Visible {
  private Visible() {}

  /**
   * The node that decides a value's kind.
   *
   * @throws ConfigException if a layer contradicts itself here
   */
  public static @Nullable Node winner(Merged value) {
    if (value.winner() instanceof InvalidNode invalid) {
      throw Diagnostics.failure(value, ValueMessages.of(value, invalid));
    }
    return value.winner();
  }

  /** A typed map drops the entries that a null unsets. Elsewhere a null shows. */
  public static Map<String, Merged> entries(Merged value) {
    if (value.shape().kind() != Shape.Kind.MAP) {
      return value.entries();
    }
    Map<String, Merged> set = new LinkedHashMap<>(value.entries());
    set.values().removeIf(entry -> !entry.isSet());
    return set;
  }

  /** Whether a value is hidden whole. A secret map hides its keys too. */
  public static boolean isMasked(Merged value, boolean masked) {
    return masked && value.isSet() && Secrets.covers(value);
  }
}
