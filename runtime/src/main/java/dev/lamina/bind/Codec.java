package dev.lamina.bind;

import dev.lamina.ConfigValue;
import dev.lamina.Layers;
import dev.lamina.Merger;
import dev.lamina.internal.merge.Handle;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tags;
import org.jspecify.annotations.Nullable;

/** Reads one Java type from merged values, and turns its values back into nodes. */
abstract class Codec<T> {
  /** What a value must be, as in "a whole number". */
  abstract String expected();

  /** What stands for a value in help, as in {@code --port=<int>}. */
  String label() {
    Type<?> element = element();
    return element == null ? "<value>" : element.codec.label();
  }

  /**
   * Reads a value that is set, or one that is not if {@link #readsAbsent}. Returns null after
   * reporting a fault.
   */
  abstract @Nullable T read(Merged value, Findings findings);

  /** Converts text without its context. Returns null if this type cannot, or the text is bad. */
  @Nullable T readPlain(ScalarNode scalar) {
    return null;
  }

  /** Whether the type has a value for "not set". */
  boolean readsAbsent() {
    return false;
  }

  /** Whether an {@code !expr} reaches this type unevaluated. */
  boolean keepsExpressions() {
    return false;
  }

  /** A value as nodes that lie at another node's place, for defaults and mergers' results. */
  abstract Node write(T value, Node place);

  /** What to compare a value by, since some classes have no value equality. */
  Object identity(T value) {
    return value;
  }

  /** The type that this list, map or wrapper holds. */
  @Nullable Type<?> element() {
    return null;
  }

  /** How {@code @Concat} joins two values, for a scalar that can be joined. */
  @Nullable Merger<?> joiner() {
    return null;
  }

  /** The codec within any {@code Optional} or {@code Secret}. */
  Codec<?> unwrapped() {
    return this;
  }

  static ScalarNode scalar(Object value, String text, Node place) {
    return new ScalarNode(
        place.input(), place.start(), place.end(), Tags.NONE, text, ScalarNode.Type.STRING, value);
  }

  static ConfigValue view(Merged value, boolean masked) {
    return (ConfigValue) ((Handle<?>) Layers.of()).viewOf(value, masked);
  }
}
