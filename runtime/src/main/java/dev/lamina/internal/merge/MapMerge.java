package dev.lamina.internal.merge;

import dev.lamina.annotations.Interpretation;
import dev.lamina.internal.keys.DottedKeys;
import dev.lamina.internal.keys.FieldIndex;
import dev.lamina.internal.keys.MapKeys;
import dev.lamina.internal.keys.NestedKeys;
import dev.lamina.internal.keys.TypeKey;
import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tags;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Merges maps and sections key by key. */
public final class MapMerge {
  private MapMerge() {}

  static Map<String, Merged> entries(Merged value) {
    SectionShape section = value.section();
    return section != null ? ofSection(value, section) : ofMap(value);
  }

  private static Map<String, Merged> ofSection(Merged value, SectionShape section) {
    Map<String, Merged> entries = new LinkedHashMap<>();
    if (value.shape().choice() != null) {
      entries.put(TypeKey.NAME, value.typeKey());
    }
    for (Node node : value.contributors()) {
      for (Field field : FieldIndex.of((MapNode) node, section).order()) {
        if (!entries.containsKey(field.key())) {
          entries.put(field.key(), value.get(field.key()));
        }
      }
    }
    return entries;
  }

  private static Map<String, Merged> ofMap(Merged value) {
    int expected = ((MapNode) value.contributors().get(0)).entries().size();
    Map<String, Merged> entries = new LinkedHashMap<>(expected * 4 / 3 + 4);
    MapKeys keys = value.shape().key() == null ? null : TypedMapKeys.keysOf(value);
    NestedKeys nested = null;
    List<Node> layers = value.contributors();
    for (int i = 0; i < layers.size(); i++) {
      List<Entry> written = ((MapNode) layers.get(i)).entries();
      if (nested != null || nestsSingleValues(value.shape(), written)) {
        nested = nested == null ? new NestedKeys() : nested;
        written = nested.join(written, entries.keySet());
      } else if (i > 0 && holdsUntypedValues(value.shape())) {
        written = DottedKeys.asBelow(written, layers.subList(0, i), entries.keySet());
      }
      if (keys == null && (nested != null || needsResolving(written))) {
        keys = TypedMapKeys.keysOf(value);
      }
      if (keys == null) {
        for (Entry entry : written) {
          put(value, entry.key(), entry, entries);
        }
      } else {
        for (Map.Entry<String, Entry> entry : keys.resolve(written, entries.keySet()).entrySet()) {
          put(value, entry.getKey(), entry.getValue(), entries);
        }
      }
    }
    if (value.resolution().settings().placeholders() != null) {
      for (Merged entry : entries.values()) {
        entry.unsetIfEmpty();
      }
    }
    return entries;
  }

  private static void put(Merged map, String key, Entry entry, Map<String, Merged> entries) {
    Merged fresh = map.child(key, map.shape().element());
    Merged earlier = entries.putIfAbsent(key, fresh);
    (earlier != null ? earlier : fresh).add(entry);
  }

  static boolean holdsUntypedValues(Shape shape) {
    return shape.kind() == Shape.Kind.MAP && shape.element().kind() == Shape.Kind.ANY;
  }

  /**
   * Whether a map from text to single values, or lists of them, holds maps, which stand for keys
   * with dots.
   */
  static boolean nestsSingleValues(Shape shape, List<Entry> entries) {
    Shape value =
        shape.element().kind() == Shape.Kind.LIST ? shape.element().element() : shape.element();
    if (value.isScalar() && (shape.key() == null || shape.key().kind() == Shape.Kind.TEXT)) {
      for (Entry entry : entries) {
        if (entry.value() instanceof MapNode) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean needsResolving(List<Entry> entries) {
    for (Entry entry : entries) {
      if (entry.syntax().isFlat() || entry.value().tags().removes()) {
        return true;
      }
    }
    return false;
  }

  /** A map's key as a value, to be converted and located like one. */
  public static Merged key(Merged map, String key, Entry entry) {
    Shape shape = map.shape().key();
    Merged value = map.child(key, shape == null ? Shape.TEXT : shape);
    value.add(
        new ScalarNode(
            entry.input(),
            entry.start(),
            entry.end(),
            new Tags(null, Interpretation.STRING),
            key,
            ScalarNode.Type.STRING,
            null));
    return value;
  }

  /** Whether {@link #key} made this value. An entry's value always has its entry. */
  public static boolean isKey(Merged value) {
    Merged parent = value.parent();
    return parent != null && parent.shape().kind() == Shape.Kind.MAP && value.entry() == null;
  }
}
