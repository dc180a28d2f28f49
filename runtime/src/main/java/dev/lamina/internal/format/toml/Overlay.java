package dev.lamina.internal.format.toml;

import dev.lamina.internal.format.Reading;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.StackedNode;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How {@code <<} combines tables: nested tables merge, and anything else is replaced. */
final class Overlay {
  private Overlay() {}

  /**
   * Merges one or more tables, lowest first, and gives the result the highest one's place. Entries
   * that only one table has are shared with it.
   */
  static MapNode of(List<MapNode> tables, Reading reading) {
    MapNode top = tables.get(tables.size() - 1);
    if (tables.size() == 1) {
      return top;
    }
    Map<String, List<Entry>> byKey = new LinkedHashMap<>();
    for (MapNode table : tables.subList(0, tables.size() - 1)) {
      for (Entry entry : table.entries()) {
        List<Entry> rivals = byKey.get(entry.slot());
        if (rivals == null) {
          rivals = new ArrayList<>(1);
          byKey.put(entry.slot(), rivals);
        }
        rivals.add(entry);
      }
    }
    // The highest table may be most of the file, so its keys stay out of the index.
    List<Entry> unrivalled = new ArrayList<>();
    for (Entry entry : top.entries()) {
      byKey.getOrDefault(entry.slot(), unrivalled).add(entry);
    }
    List<Entry> entries = new ArrayList<>(byKey.size() + unrivalled.size());
    for (List<Entry> rivals : byKey.values()) {
      entries.add(rivals.size() == 1 ? rivals.get(0) : winner(rivals, reading));
    }
    entries.addAll(unrivalled);
    return MapNode.at(top, Tags.NONE, entries);
  }

  private static Entry winner(List<Entry> rivals, Reading reading) {
    Entry top = rivals.get(rivals.size() - 1);
    List<MapNode> tables = new ArrayList<>();
    Tags.Merge merge = null;
    Entry lower = null;
    for (Entry entry : rivals) {
      Node value = current(entry.value());
      // Only the context can hold a null. As in any layer, it unsets.
      if (value instanceof NullNode) {
        tables.clear();
        lower = null;
        continue;
      }
      if (lower != null && (value instanceof MapNode) == tables.isEmpty()) {
        throw reading.fail(MergeLineMessages.clash(entry, lower));
      }
      if (value instanceof MapNode table) {
        tables.add(table);
        merge = table.tags().merge() != null ? table.tags().merge() : merge;
      }
      lower = entry;
    }
    if (tables.size() < 2) {
      return top;
    }
    Tags tags = new Tags(merge, top.value().tags().interpretation());
    return top.withValue(of(tables, reading).tagged(tags));
  }

  /** A value of the context may still carry those that it overrode. */
  static Node current(Node node) {
    return node instanceof StackedNode stack
        ? stack.children().get(stack.children().size() - 1)
        : node;
  }
}
