package dev.lamina.internal.merge;

import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Joins lists: appends, drops repeats, merges items by a key, and applies indexed changes. Each
 * takes linear time.
 */
final class ListMerge {
  private final Merged list;
  private final Policy policy;
  private final List<Merged> items = new ArrayList<>();
  private final Map<Object, Merged> seen;

  private ListMerge(Merged list) {
    this.list = list;
    this.policy = list.shape().policy;
    this.seen = policy.unique() || policy.by() != null ? new HashMap<>() : Map.of();
  }

  static List<Merged> items(Merged list) {
    ListMerge merge = new ListMerge(list);
    for (int i = list.firstLive(); i < list.writes(); i++) {
      merge.add((ListNode) list.write(i));
    }
    return merge.policy.unique() && merge.policy.by() != null
        ? merge.withoutRepeats()
        : merge.items;
  }

  private void add(ListNode layer) {
    List<Integer> indexes = items.isEmpty() ? null : layer.indexes();
    for (int i = 0; i < layer.items().size(); i++) {
      Node node = layer.items().get(i);
      int index = indexes == null ? items.size() : indexes.get(i);
      if (index < items.size()) {
        items.get(index).add(node);
      } else if (index == items.size()) {
        append(node);
      } else {
        append(
            new InvalidNode(
                List.of(KeyProblems.indexTooHigh(list, index, items.size(), node)), List.of(node)));
      }
    }
  }

  private void append(Node node) {
    Merged item = list.child(items.size(), list.shape().element());
    item.add(node);
    Object identity = policy.by() != null || policy.unique() ? identity(item.only(node)) : null;
    Merged earlier = identity == null ? null : seen.putIfAbsent(identity, item);
    if (earlier == null) {
      items.add(item);
    } else if (policy.by() != null) {
      earlier.add(node);
    }
  }

  /** Takes a copy of the item, since reading fills caches that a later layer would outdate. */
  private @Nullable Object identity(Merged copy) {
    return typedIdentity(policy.by() == null ? copy : copy.get(policy.by()));
  }

  private static @Nullable Object typedIdentity(Merged value) {
    Typing typing = value.shape().typing;
    return typing == null || !value.isSet() ? null : typing.identity(value);
  }

  /** For a set that also merges by key: items without that key can still repeat. */
  private List<Merged> withoutRepeats() {
    List<Merged> kept = new ArrayList<>();
    Set<Object> identities = new HashSet<>();
    for (Merged item : items) {
      Object identity = typedIdentity(item);
      if (identity == null || identities.add(identity)) {
        Merged renumbered = list.child(kept.size(), item.shape());
        for (int i = 0; i < item.writes(); i++) {
          renumbered.add(item.write(i));
        }
        kept.add(renumbered);
      }
    }
    return kept;
  }
}
