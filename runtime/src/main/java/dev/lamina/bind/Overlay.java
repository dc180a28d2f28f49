package dev.lamina.bind;

import dev.lamina.internal.keys.FieldIndex;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import org.jspecify.annotations.Nullable;

/**
 * What one layer writes in a section, as far as that means the same over any base. The layer keeps
 * it, so each value is converted once however often the layer is used.
 */
final class Overlay {
  private final FieldIndex keys;

  // Threads may race on the items. A lost write only means that one is worked out again.
  private final @Nullable Object[] values;
  private final @Nullable Overlay[] sections;

  private Overlay(FieldIndex keys, int size) {
    this.keys = keys;
    this.values = new Object[size];
    this.sections = new Overlay[size];
  }

  /** Null unless the node is a map that the section can take as it stands. */
  static @Nullable Overlay of(@Nullable Node node, SectionType<?> type) {
    if (!(node instanceof MapNode map)) {
      return null;
    }
    Overlay known = map.memo().get(type, Overlay.class);
    FieldIndex keys = known == null ? FieldIndex.ofNode(map, type.shape()) : null;
    if (keys != null) {
      known = new Overlay(keys, type.known().size());
      map.memo().put(type, known);
    }
    return known;
  }

  @Nullable Node written(int index) {
    Entry entry = keys.entry(index);
    return entry == null ? null : entry.value();
  }

  /** The value of a key, if the layer writes a scalar whose text alone decides it. */
  @Nullable Object plain(Property<?> property) {
    Object known = values[property.index];
    if (known == null) {
      known = property.type.readPlain(written(property.index));
      values[property.index] = known == null ? null : Section.publish(known);
    }
    return known;
  }

  /** What the layer writes in the section under a key, if that is such a map. */
  @Nullable Overlay inner(int index, SectionType<?> type) {
    Overlay known = sections[index];
    if (known == null) {
      known = of(written(index), type);
      sections[index] = known;
    }
    return known;
  }
}
