package dev.lamina.internal.merge;

import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Says which values a merger is given. */
final class Folds {
  private Folds() {}

  /**
   * One for each layer, but for lists that edit what lies below: an index changes the layer
   * beneath, and a removal the merger's result so far.
   */
  static List<Merged> parts(Merged value) {
    List<Merged> parts = new ArrayList<>();
    for (Node node : value.contributors()) {
      Merged below = parts.isEmpty() ? null : parts.get(parts.size() - 1);
      if (below == null
          || !(below.winner() instanceof ListNode)
          || !(node instanceof ListNode list)) {
        parts.add(value.only(node));
      } else if (list.indexes() != null) {
        below.add(node);
      } else if (list.removesAny()) {
        Merged edited =
            parts.size() == 1
                ? below
                : value.only(Objects.requireNonNull(value.shape().semantics()).fold(parts));
        if (!(edited.winner() instanceof ListNode)) {
          // The merger has failed already.
          return List.of(edited);
        }
        edited.add(list.withItems(list.items().stream().filter(list::removes).toList()));
        parts = new ArrayList<>(List.of(edited));
        if (!list.removesOnly()) {
          parts.add(
              value.only(
                  list.withItems(
                      list.items().stream().filter(item -> !list.removes(item)).toList())));
        }
      } else {
        parts.add(value.only(node));
      }
    }
    return parts;
  }
}
