package dev.lamina.internal.format.yaml;

import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Marks the keys whose maps feed {@code <<}, and the keys that hold nothing but such maps, so that
 * a schema does not call them unknown.
 */
final class Templates {
  /** Maps go by where they start, since a tag around one copies it. */
  private final Set<Integer> sourceStarts = new HashSet<>();

  void add(MapNode source) {
    sourceStarts.add(source.start());
  }

  /**
   * Changes entries in place, which is safe while the reader still owns the tree.
   *
   * @return whether the node is a template
   */
  boolean mark(Node node) {
    if (node instanceof ListNode list) {
      boolean all = !list.items().isEmpty();
      for (Node item : list.items()) {
        all &= mark(item);
      }
      return all;
    }
    if (!(node instanceof MapNode map)) {
      return false;
    }
    List<Entry> entries = map.entries();
    boolean all = !entries.isEmpty();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Node value = entry.value();
      boolean isAlias = value.start() < entry.start();
      if (!isAlias && mark(value)) {
        entries.set(i, entry.as(entry.key(), Entry.Syntax.TEMPLATE, value));
      } else {
        all = false;
      }
    }
    return all || sourceStarts.contains(map.start());
  }
}
