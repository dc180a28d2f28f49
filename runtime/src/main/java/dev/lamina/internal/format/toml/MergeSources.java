package dev.lamina.internal.format.toml;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Works out what {@code <<} lines give. A name means the table as the finished document has it: its
 * own keys, what it merges, and what the tables around it merge into it.
 */
final class MergeSources {
  /** A table around a source, which was not settled in time and so was taken to add nothing. */
  private record Assumption(MergeLine line, Table outer) {}

  /** As many as a reading takes before it stops. */
  private static final int MAX_ERRORS = 100;

  private final Reading reading;
  private final Nodes nodes;
  private final @Nullable MapNode context;
  private final boolean contextUnknown;
  private final IdentityHashMap<MapNode, Map<String, Node>> indexes = new IdentityHashMap<>();
  private final List<Assumption> assumptions = new ArrayList<>();
  private final List<Diagnostic> errors = new ArrayList<>();
  private long repeated;
  private long steps;

  /** With the context unknown, a name that is not found may come from it, and is no error. */
  MergeSources(Reading reading, Nodes nodes, @Nullable MapNode context, boolean contextUnknown) {
    this.reading = reading;
    this.nodes = nodes;
    this.context = context;
    this.contextUnknown = contextUnknown;
  }

  /** The innermost table whose own {@code <<} lines could add to this line's source. */
  static @Nullable Table firstHeir(MergeLine line) {
    if (line.rest.isEmpty()) {
      return line.nearest == null ? null : holder(line.nearest);
    }
    return line.nearest instanceof Table table ? table : null;
  }

  /** The table in which an item has a key. */
  static @Nullable Table holder(Item item) {
    return item.hasKey() ? (Table) item.parent : null;
  }

  void inherit(Table table) {
    int depth = Definitions.depthOf(table);
    List<MapNode> tables = new ArrayList<>(table.merges.size());
    for (MergeLine line : table.merges) {
      Node source = line.nearest == null ? inContext(line) : inDocument(line, line.nearest);
      if (source instanceof MapNode map) {
        measure(map, depth, line);
        tables.add(map);
      } else if (errors.size() < MAX_ERRORS && (source != null || !contextUnknown)) {
        errors.add(
            source != null
                ? MergeLineMessages.notATable(reading, line, source)
                : MergeLineMessages.unknownSource(reading, line, context));
      }
    }
    table.inherited =
        tables.isEmpty() ? MapNode.empty(reading.input()) : Overlay.of(tables, reading);
  }

  /**
   * Ends an attempt at all the lines. If a table that was passed over does add to a source, that is
   * noted on the line, and the attempt is undone so that another order can be tried.
   */
  boolean accept(List<MergeLine> lines) {
    boolean sound = true;
    for (Assumption assumed : assumptions) {
      if (given(assumed.outer, assumed.line) != null) {
        assumed.line.require(assumed.outer);
        sound = false;
      }
    }
    if (sound) {
      for (Diagnostic error : errors) {
        reading.report(error);
      }
      return true;
    }
    for (MergeLine line : lines) {
      line.into.inherited = null;
      spend(1, line);
    }
    nodes.forget();
    indexes.clear();
    assumptions.clear();
    errors.clear();
    reading.count(-repeated, 0, 0);
    spend(repeated, lines.get(0));
    repeated = 0;
    return false;
  }

  /** Bounds the work that makes no nodes, which only a contrived file has much of. */
  void spend(long more, MergeLine line) {
    steps += more;
    if (steps > 3L * reading.bounds().nodes()) {
      reading.count(steps, line.start, line.end);
    }
  }

  private @Nullable Node inContext(MergeLine line) {
    Node node = context;
    for (Key key : line.name) {
      node = child(node, key.name());
    }
    return node;
  }

  private @Nullable Node inDocument(MergeLine line, Item nearest) {
    List<Node> parts = new ArrayList<>(1);
    if (line.rest.isEmpty()) {
      if (line.scope != MergeLine.Scope.INLINE) {
        refuseIfTooLarge(nearest, line);
      }
      parts.add(nodes.of(nearest));
    }
    Tags handedDown = Tags.NONE;
    for (Table outer = firstHeir(line); outer != null; outer = holder(outer)) {
      handedDown = handedDown.or(new Tags(null, outer.tags.interpretation()));
      if (!outer.merges.isEmpty() && outer.inherited == null) {
        assumptions.add(new Assumption(line, outer));
      }
      Node part = given(outer, line);
      if (part != null) {
        parts.add(part);
      }
    }
    // Parts of different kinds are reported when the table around them is built.
    List<MapNode> tables = new ArrayList<>(parts.size());
    for (int i = 0; i < parts.size() && parts.get(i) instanceof MapNode table; i++) {
      tables.add(0, table);
    }
    if (tables.isEmpty()) {
      return parts.isEmpty() ? null : parts.get(0);
    }
    return Overlay.of(tables, reading).tagged(handedDown);
  }

  /** Tries the count before a source is built, since one that is too large may not fit the heap. */
  private void refuseIfTooLarge(Item source, MergeLine line) {
    long inside = unbuilt(source) - 1;
    reading.count(inside, line.start, line.end);
    reading.count(-inside, line.start, line.end);
  }

  private static long unbuilt(Item item) {
    List<Item> inside = List.of();
    if (item instanceof Item.Array array) {
      inside = array.items;
    } else if (item instanceof Table table && table.node == null) {
      inside = table.members;
    }
    long count = 1;
    for (Item each : inside) {
      count += unbuilt(each);
    }
    return count;
  }

  /** What a table around a line's source inherits at the source's place. */
  private @Nullable Node given(Table outer, MergeLine line) {
    Node node = outer.inherited;
    if (node == null) {
      return null;
    }
    Deque<String> path = new ArrayDeque<>();
    for (Item item = line.nearest; item != null && item != outer; item = item.parent) {
      path.addFirst(item.key);
    }
    for (Key key : line.rest) {
      path.addLast(key.name());
    }
    spend(path.size(), line);
    for (String key : path) {
      node = child(node, key);
    }
    return node;
  }

  private @Nullable Node child(@Nullable Node node, String key) {
    if (!(node instanceof MapNode map)) {
      return null;
    }
    Map<String, Node> index = indexes.get(map);
    if (index == null) {
      index = new HashMap<>();
      for (Entry entry : map.entries()) {
        index.put(entry.key(), Overlay.current(entry.value()));
      }
      indexes.put(map, index);
    }
    return index.get(key);
  }

  /** Holds the inside of a source to the limits, at the depth where it lands. */
  private void measure(Node node, int depth, MergeLine line) {
    if (node instanceof MapNode map) {
      count(map.entries().size(), depth, line);
      for (Entry entry : map.entries()) {
        measure(Overlay.current(entry.value()), depth + 1, line);
      }
    } else if (node instanceof ListNode list) {
      count(list.items().size(), depth, line);
      for (Node item : list.items()) {
        measure(item, depth + 1, line);
      }
    }
  }

  private void count(int children, int depth, MergeLine line) {
    reading.checkDepth(depth, line.start, line.end);
    if (line.scope == MergeLine.Scope.INLINE) {
      spend(children, line); // These were counted as they were read, and are not repeated.
    } else {
      reading.count(children, line.start, line.end);
      repeated += children;
    }
  }
}
