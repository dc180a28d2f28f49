package dev.lamina;

import dev.lamina.internal.merge.History;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.Node;
import dev.lamina.source.SourceInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a value came from.
 *
 * <pre>{@code
 * Origin origin = AppConfigBinder.origins(config).server().port();
 * System.out.println(origin + " overrides " + origin.overridden());
 * // myapp.yaml:3:9 overrides [defaults.yaml:4:9]
 * }</pre>
 */
public final class Origin {
  private final Merged value;

  /** Some layer must have written the value. */
  Origin(Merged value) {
    this.value = value;
  }

  /**
   * The value as written. For a merged list or map, this is a {@link SourceInfo.Concat} of each
   * layer's part, lowest first.
   */
  public SourceInfo source() {
    return History.source(value);
  }

  /** The name of the highest layer that gave to the value. Flattening does not change it. */
  public String layer() {
    return top().input().layer();
  }

  /** What lower layers wrote for this key in vain, highest first. */
  public List<Origin> overridden() {
    List<Origin> origins = new ArrayList<>();
    History.overridden(value).forEach(lower -> origins.add(new Origin(lower)));
    Collections.reverse(origins);
    return Collections.unmodifiableList(origins);
  }

  private Node top() {
    return Objects.requireNonNull(value.winner());
  }

  @Override
  @SuppressWarnings("exports") // JSpecify is not needed to compile against this module.
  public boolean equals(@Nullable Object other) {
    return other instanceof Origin that
        && layer().equals(that.layer())
        && source().spans().equals(that.source().spans())
        && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /**
   * Returns {@code file:line:column} in the highest layer, or names the variable, argument or
   * default.
   */
  @Override
  public String toString() {
    return Escapes.visible(top().source().toString());
  }
}
