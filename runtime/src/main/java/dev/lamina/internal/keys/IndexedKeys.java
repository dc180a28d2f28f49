package dev.lamina.internal.keys;

import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads flat keys that start with an index, such as {@code [0].port} or {@code 0_PORT}, as a list.
 */
public final class IndexedKeys {
  private IndexedKeys() {}

  /** Returns null unless every key is an index. */
  static @Nullable Node toList(MapNode map, Shape shape, boolean overList) {
    if (map.entries().isEmpty() || !map.entries().get(0).syntax().isFlat()) {
      return null;
    }
    TreeMap<Integer, KeyGroup> groups = new TreeMap<>();
    boolean certain = shape.kind() == Shape.Kind.LIST || overList;
    for (Entry entry : map.entries()) {
      KeySplit split =
          shape.kind() == Shape.Kind.LIST
              ? KeySplit.all(entry.key(), entry.syntax()).get(0)
              : KeySplit.plain(entry.key(), entry.syntax());
      if (!entry.syntax().isFlat() || split.index() < 0) {
        return null;
      }
      // Without a schema, codes.404 is a key of a map, and so is CODES__404.
      certain |=
          split.bracketed() || (split.index() == 0 && entry.syntax() == Entry.Syntax.ENVIRONMENT);
      KeyGroup group = groups.get(split.index());
      if (group == null) {
        group = new KeyGroup(shape.element());
        groups.put(split.index(), group);
      }
      group.add(entry, split);
    }
    if (!certain) {
      return null;
    }
    List<Node> items = new ArrayList<>();
    for (KeyGroup group : groups.values()) {
      items.add(TextValues.item(group.toEntry().value()));
    }
    boolean patches =
        (groups.firstKey() != 0 && !map.tags().removes()) || setsFieldsFromOutside(map, items);
    return ListNode.ofKeys(map, items, patches ? List.copyOf(groups.keySet()) : null);
  }

  /**
   * A file that counts from 0 writes a list of its own. A variable such as SERVERS_0_PORT means the
   * first server there is.
   */
  public static boolean setsFieldsFromOutside(Node list, List<Node> items) {
    if (list.input().kind() != Input.Kind.PROPERTIES && list.tags().merge() == null) {
      for (Node item : items) {
        if (item instanceof MapNode && !item.tags().removes()) {
          return true;
        }
      }
    }
    return false;
  }
}
