package dev.lamina.internal.merge;

import dev.lamina.internal.keys.IndexedKeys;
import dev.lamina.internal.schema.Policy;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.schema.ValueSemantics;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.Memo;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.StackedNode;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Joins lists: appends, removes, drops repeats, merges items by a key, and applies indexed changes.
 * Each takes linear time.
 */
final class ListMerge {
  /** What a node is compared by under a shape; null if it is invalid. */
  private record Identity(Shape shape, @Nullable Object value) {}

  /** What the items of sets within sets are compared by. */
  private record Identities(Map<Node, Identity> byNode) {}

  private final Merged list;
  private final Policy policy;
  private final List<Merged> items = new ArrayList<>();
  private final Map<Object, Merged> seen = new HashMap<>();
  private boolean itemChanged;

  private ListMerge(Merged list) {
    this.list = list;
    this.policy = list.shape().policy();
  }

  /** Adds what was removed to the given list. */
  static List<Merged> items(Merged list, List<Removal> removals) {
    ListMerge merge = new ListMerge(list);
    for (Node layer : list.contributors()) {
      merge.add((ListNode) layer, removals);
    }
    for (int i = 0; i < removals.size(); i++) {
      // A list that may still hold what was to go must not be read.
      InvalidNode fault = removals.get(i).fault();
      if (fault != null) {
        merge.append(fault);
      }
    }
    return merge.policy.unique() && (merge.policy.by() != null || merge.itemChanged)
        ? merge.withoutRepeats()
        : merge.items;
  }

  private void add(ListNode layer, List<Removal> removals) {
    // Over no items, HOSTS_1 and HOSTS_5 are just a list of two. But SERVERS_1_PORT is meant to
    // change an item that exists, so it keeps its index, and fails rather than become a list of
    // one.
    List<Integer> indexes =
        layer.indexes() != null
                && (!items.isEmpty() || IndexedKeys.setsFieldsFromOutside(layer, layer.items()))
            ? layer.indexes()
            : null;
    Expander placeholders = list.resolution().settings().placeholders();
    ListNode spread = placeholders == null ? layer : placeholders.spread(list, layer);
    if (spread.tags().merge() == Tags.Merge.PREFER) {
      // A tag that a placeholder brought in was not there for Rule to see.
      items.clear();
      seen.clear();
    }
    if (spread.removesAny()) {
      removals.addAll(Removal.apply(list, spread, items));
      renumber();
    }
    List<Node> nodes = spread.items();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (spread.removes(node)) {
        continue;
      }
      int index = indexes == null ? items.size() : indexes.get(i);
      if (index < items.size()) {
        items.get(index).add(node);
        itemChanged = true;
        if (policy.by() == null && policy.unique()) {
          // The item that made a later one a repeat may just have been replaced.
          seen.clear();
        }
      } else if (index == items.size() && indexes != null && policy.by() != null) {
        items.add(list.item(index, list.shape().element()).only(node));
      } else if (index == items.size()) {
        append(node);
      } else {
        append(InvalidNode.of(MergeMessages.indexTooHigh(list, index, items.size(), node), node));
      }
    }
    if (indexes != null && policy.by() != null) {
      mergeAgain(policy.by());
    }
  }

  /** Closes the gaps that removed items left, and lets a higher layer add them again. */
  private void renumber() {
    Map<Merged, Merged> moved = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      Merged item = items.get(i);
      items.set(i, item.copyTo(list.item(i, item.shape())));
      moved.put(item, items.get(i));
    }
    seen.values().retainAll(moved.keySet());
    seen.replaceAll((identity, item) -> moved.get(item));
  }

  /** An index may have changed the key that an item merges by. */
  private void mergeAgain(String by) {
    List<Merged> changed = List.copyOf(items);
    items.clear();
    seen.clear();
    for (Merged item : changed) {
      Merged moved = item.copyTo(list.item(items.size(), item.shape()));
      Object identity = typedIdentity(item.get(by));
      Merged earlier = identity == null ? null : seen.putIfAbsent(identity, moved);
      if (earlier == null) {
        items.add(moved);
      } else {
        earlier.add(StackedNode.of(item.contributors()));
      }
    }
  }

  private void append(Node node) {
    Merged item = list.item(items.size(), list.shape().element());
    item.add(node);
    Object identity = policy.by() != null || policy.unique() ? identity(item, node) : null;
    Merged earlier = identity == null ? null : seen.putIfAbsent(identity, item);
    if (earlier == null) {
      items.add(item);
    } else if (policy.by() != null) {
      earlier.add(node);
    }
  }

  /** Reads a copy of the item, since reading fills caches that a later layer would outdate. */
  @SuppressWarnings("ReferenceEquality")
  private @Nullable Object identity(Merged item, Node node) {
    if (policy.by() != null) {
      return typedIdentity(item.only(node).get(policy.by()));
    }
    if (node instanceof ScalarNode || !liesInASet()) {
      return typedIdentity(item.only(node));
    }
    // Each enclosing set reads this one twice, which would double the work at every level.
    Memo memo = list.resolution().memo();
    Identities all = memo.once(Identities.class, () -> new Identities(new ConcurrentHashMap<>()));
    Identity known = all.byNode().get(node);
    if (known == null || known.shape() != item.shape()) {
      known = new Identity(item.shape(), typedIdentity(item.only(node)));
      all.byNode().put(node, known);
    }
    return known.value();
  }

  private boolean liesInASet() {
    for (Merged at = list.parent(); at != null; at = at.parent()) {
      if (at.shape().policy().unique()) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Object typedIdentity(Merged value) {
    ValueSemantics semantics = value.shape().semantics();
    return semantics == null || !value.isSet() ? null : semantics.identity(value);
  }

  /** Items can still repeat if an index changed one, or if they lack the key to merge by. */
  private List<Merged> withoutRepeats() {
    List<Merged> kept = new ArrayList<>();
    Set<Object> identities = new HashSet<>();
    for (Merged item : items) {
      Object identity = typedIdentity(item);
      if (identity == null || identities.add(identity)) {
        kept.add(item.copyTo(list.item(kept.size(), item.shape())));
      }
    }
    return kept;
  }
}
