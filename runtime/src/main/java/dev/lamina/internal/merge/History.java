package dev.lamina.internal.merge;

import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.source.SourceInfo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a value was written, and what it overrode. */
public final class History {
  private record Overridden(List<Merged> values) {}

  private History() {}

  /** What lower layers wrote here in vain, lowest first, also under a parent that was replaced. */
  public static List<Merged> overridden(Merged value) {
    Overridden known = value.memo().get(Overridden.class, Overridden.class);
    if (known == null) {
      known = new Overridden(findOverridden(value));
      value.memo().put(Overridden.class, known);
    }
    return known.values();
  }

  private static List<Merged> findOverridden(Merged value) {
    List<Merged> overridden = new ArrayList<>();
    Merged parent = value.parent();
    if (parent != null && !value.isItem()) {
      for (Merged replaced : overridden(parent)) {
        Merged same = replaced.get(value.key());
        for (int i = 0; i < same.writes(); i++) {
          overridden.add(same.only(same.write(i)));
        }
      }
    }
    for (Node node : value.discarded()) {
      overridden.add(value.only(node));
    }
    return overridden;
  }

  /** Where a value was written: for a merged list or map, each layer's part. */
  public static SourceInfo source(Merged value) {
    List<SourceInfo> pieces = value.contributors().stream().map(Node::source).toList();
    return pieces.size() == 1 ? pieces.get(0) : new SourceInfo.Concat(pieces);
  }

  /** The highest map or list with something in it that still counted before a write. */
  public static @Nullable Node lastFilled(Merged value, int write) {
    int from = write;
    while (from > 0 && !hasChildren(value.write(from - 1))) {
      if (!(value.write(--from) instanceof MapNode || value.write(from) instanceof ListNode)) {
        return null;
      }
    }
    if (from == 0) {
      return null;
    }
    // An empty map or list between them may have merged into it, or cleared it.
    Merged before = value.sibling();
    for (int i = from - 1; i < write; i++) {
      before.add(value.write(i));
    }
    return before.discardsNothing() ? value.write(from - 1) : null;
  }

  private static boolean hasChildren(Node node) {
    return (node instanceof MapNode map && !map.entries().isEmpty())
        || (node instanceof ListNode list && !list.items().isEmpty());
  }
}
