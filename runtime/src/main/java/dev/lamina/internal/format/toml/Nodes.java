package dev.lamina.internal.format.toml;

import dev.lamina.internal.format.Reading;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import java.util.ArrayList;
import java.util.List;

/** Turns items into the nodes of a tree. */
final class Nodes {
  private final Reading reading;
  private final List<Table> built = new ArrayList<>();
  private boolean keepItems = true;

  Nodes(Reading reading) {
    this.reading = reading;
  }

  /** Drops the nodes made so far. */
  void forget() {
    for (Table table : built) {
      table.node = null;
    }
    built.clear();
  }

  /** The last call, which lets items go as their nodes are made, to save memory. */
  MapNode ofRoot(Table root) {
    keepItems = false;
    return of(root);
  }

  private MapNode of(Table table) {
    if (table.node != null) {
      return table.node;
    }
    table.dropIndex();
    List<Entry> entries = new ArrayList<>(table.members.size());
    for (int i = 0; i < table.members.size(); i++) {
      Item member = take(table.members, i);
      Entry.Syntax syntax =
          member instanceof Table inner && inner.template
              ? Entry.Syntax.TEMPLATE
              : Entry.Syntax.NESTED;
      String key =
          member.tags.removes()
              ? member.key.substring(0, member.key.length() - Key.REMOVAL.length())
              : member.key;
      entries.add(
          new Entry(reading.input(), member.keyStart, member.keyEnd, key, syntax, of(member)));
    }
    MapNode node = new MapNode(reading.input(), table.start, table.end, entries);
    if (table.inherited != null) {
      node = Overlay.of(List.of(table.inherited, node), reading);
    }
    table.node = (MapNode) node.tagged(table.tags);
    if (keepItems) {
      built.add(table);
    }
    return table.node;
  }

  /** What every table inside it inherits must be known. */
  Node of(Item item) {
    if (item instanceof Table table) {
      return of(table);
    }
    if (item instanceof Item.Scalar scalar) {
      String text = scalar.text(reading.text());
      return new ScalarNode(
          reading.input(), item.start, item.end, item.tags, text, scalar.type, null);
    }
    List<Item> items = ((Item.Array) item).items;
    List<Node> nodes = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      nodes.add(of(take(items, i)));
    }
    return new ListNode(reading.input(), item.start, item.end, nodes).tagged(item.tags);
  }

  private Item take(List<Item> items, int index) {
    return keepItems ? items.get(index) : items.set(index, null);
  }
}
