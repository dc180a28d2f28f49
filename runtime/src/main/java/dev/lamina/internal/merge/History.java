package dev.lamina.internal.merge;

import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.StackedNode;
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
    return value
        .memo()
        .once(Overridden.class, () -> new Overridden(findOverridden(value)))
        .values();
  }

  private static List<Merged> findOverridden(Merged value) {
    List<Merged> overridden = new ArrayList<>();
    Merged parent = value.parent();
    if (parent != null && !value.isItem()) {
      for (Merged replaced : overridden(parent)) {
        Merged same = replaced.get(value.key());
        asWritten(same.written()).forEach(node -> overridden.add(same.only(node)));
      }
    }
    asWritten(value.discarded()).forEach(node -> overridden.add(value.only(node)));
    return overridden;
  }

  /** Where a value was written: for a merged list or map, each layer's part. */
  public static SourceInfo source(Merged value) {
    List<SourceInfo> pieces = asWritten(value.contributors()).stream().map(Node::source).toList();
    return pieces.size() == 1 ? pieces.get(0) : new SourceInfo.Concat(pieces);
  }

  /** The highest map or list with something in it that still counted before a write. */
  public static @Nullable Node lastFilled(Merged value, int write) {
    List<Node> below = asWritten(value.written().subList(0, write));
    int from = below.size();
    while (from > 0
        && below.get(from - 1).children().isEmpty()
        && isMapOrList(below.get(from - 1))) {
      from--;
    }
    if (from == 0 || !isMapOrList(below.get(from - 1))) {
      return null;
    }
    // An empty map or list between them may have merged into it, or cleared it.
    Merged before = value.only(StackedNode.of(below.subList(from - 1, below.size())));
    return before.discardsNothing() ? below.get(from - 1) : null;
  }

  /** These nodes, with each that flattening joined taken apart again. Origins speak of these. */
  public static List<Node> asWritten(List<Node> nodes) {
    List<Node> written = new ArrayList<>();
    for (Node node : nodes) {
      written.addAll(node.joined().isEmpty() ? List.of(node) : node.joined());
    }
    return written;
  }

  private static boolean isMapOrList(Node node) {
    return node instanceof MapNode || node instanceof ListNode;
  }
}
