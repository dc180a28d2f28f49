package dev.lamina.internal.keys;

import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Entry;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Says which value of the schema the rest of a flat key leads to. This is how the schema decides
 * where a name splits.
 */
final class KeyRoutes {
  private final Entry entry;

  /** Without this, nested maps would try every way to split a long name. */
  private final IdentityHashMap<Shape, Set<String>> deadEnds = new IdentityHashMap<>();

  KeyRoutes(Entry entry) {
    this.entry = entry;
  }

  /** The shape at the end of the key, or null if it leads to none that the value can stand for. */
  @Nullable Shape target(Shape shape, @Nullable String rest) {
    if (rest == null) {
      return shape.takesScalar() || TextValues.isMap(entry.value()) ? shape : null;
    } else if (shape.isScalar() || shape.kind() == Shape.Kind.ANY) {
      return shape.isScalar() ? null : shape;
    } else if (shape.kind() == Shape.Kind.MAP && shape.element().isScalar()) {
      // All the rest is the map's key.
      return shape.element();
    }
    Set<String> tried = deadEnds.get(shape);
    if (tried != null && tried.contains(rest)) {
      return null;
    }
    for (KeySplit split : KeySplit.all(rest, entry.syntax())) {
      Shape target = target(shape, split);
      if (target != null) {
        return target;
      }
    }
    deadEnds.putIfAbsent(shape, new HashSet<>());
    Objects.requireNonNull(deadEnds.get(shape)).add(rest);
    return null;
  }

  private @Nullable Shape target(Shape shape, KeySplit split) {
    if (shape.kind() == Shape.Kind.LIST && split.index() < 0) {
      return shape.policy().oneOrMany() ? throughField(shape.element(), split) : null;
    }
    if (shape.kind() == Shape.Kind.LIST || shape.kind() == Shape.Kind.MAP) {
      return target(shape.element(), split.rest());
    }
    return throughField(shape, split);
  }

  private @Nullable Shape throughField(Shape shape, KeySplit split) {
    for (SectionShape section : shape.sections()) {
      Field field = section.find(split.head());
      Shape target = field == null ? null : target(field.shape(), split.rest());
      if (target != null) {
        return target;
      }
    }
    return shape.choice() != null && split.rest() == null && TypeKey.matches(split.head())
        ? Shape.TOKEN
        : null;
  }

  /**
   * Whether a key has more steps than any configuration may be deep, and so is not to be followed.
   */
  static boolean isTooDeep(String key) {
    int separators = 0;
    for (int i = 0; i < key.length(); i++) {
      separators += ".[_".indexOf(key.charAt(i)) >= 0 ? 1 : 0;
    }
    return separators > Bounds.DEFAULT.depth();
  }
}
