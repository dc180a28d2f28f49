package dev.lamina.internal.merge;

import dev.lamina.internal.tree.ListNode;
import java.util.List;

/** What merging needs from placeholders, which in their turn read merged values. */
public interface Expander {
  /**
   * A value's text, and all that went into it.
   *
   * @param values the value itself, and those that it names at any remove
   */
  record Expanded(String text, List<String> variables, List<Merged> values) {}

  /** Whether a value's winner is a scalar with a placeholder to expand. */
  boolean appliesTo(Merged value);

  /** Throws a {@code ConfigException} at a placeholder that cannot be resolved. */
  Expanded expand(Merged value);

  /** Whether a value is nothing but placeholders, and they come to no text. */
  boolean comesToNothing(Merged value);

  /** One layer's list, with what its placeholders stand for in their place. */
  ListNode spread(Merged list, ListNode layer);

  /** Whether a value, or any inside it, may change when another key does. */
  boolean mayAffect(Merged value);
}
