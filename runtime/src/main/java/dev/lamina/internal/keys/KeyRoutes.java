package dev.lamina.internal.keys;

import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Entry;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Says whether the rest of a flat key leads to a value of the schema. This is how the schema
 * decides where a name splits.
 */
final class KeyRoutes {
  private final Entry.Syntax syntax;

  /** Without this, nested maps would try every way to split a long name. */
  private final Map<Shape, Set<String>> deadEnds = new IdentityHashMap<>();

  KeyRoutes(Entry.Syntax syntax) {
    this.syntax = syntax;
  }

  boolean leads(Shape shape, @Nullable String rest) {
    if (rest == null || shape.isScalar() || shape.kind() == Shape.Kind.ANY) {
      return rest == null ? shape.takesScalar() : !shape.isScalar();
    }
    if (shape.kind() == Shape.Kind.MAP && shape.element().isScalar()) {
      // All the rest is the map's key.
      return true;
    }
    Set<String> tried = deadEnds.get(shape);
    if (tried != null && tried.contains(rest)) {
      return false;
    }
    for (KeySplit split : KeySplit.all(rest, syntax)) {
      if (leads(shape, split)) {
        return true;
      }
    }
    deadEnds.putIfAbsent(shape, new HashSet<>());
    Objects.requireNonNull(deadEnds.get(shape)).add(rest);
    return false;
  }

  private boolean leads(Shape shape, KeySplit split) {
    if (shape.kind() == Shape.Kind.LIST && split.index() < 0) {
      return shape.policy().oneOrMany() && leadsToField(shape.element(), split);
    }
    if (shape.kind() == Shape.Kind.LIST || shape.kind() == Shape.Kind.MAP) {
      return leads(shape.element(), split.rest());
    }
    return leadsToField(shape, split);
  }

  private boolean leadsToField(Shape shape, KeySplit split) {
    for (SectionShape section : shape.sections()) {
      Field field = section.find(split.head());
      if (field != null && leads(field.shape(), split.rest())) {
        return true;
      }
    }
    return shape.choice() != null && split.rest() == null && TypeKey.matches(split.head());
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
