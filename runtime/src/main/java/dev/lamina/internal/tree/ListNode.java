package dev.lamina.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list. */
public final class ListNode extends Node {
  private final List<Node> items;
  private final @Nullable List<Integer> indexes;
  private final List<Node> joined;

  /** Takes over the list, which the caller must not change afterwards. */
  public ListNode(Input input, int start, int end, List<Node> items) {
    this(input, start, end, Tags.NONE, items, null, List.of());
  }

  private ListNode(
      Input input,
      int start,
      int end,
      Tags tags,
      List<Node> items,
      @Nullable List<Integer> indexes,
      List<Node> joined) {
    super(input, start, end, tags);
    this.items = items;
    this.indexes = indexes;
    this.joined = joined;
  }

  /** A list that lies at another node's place. */
  public static ListNode at(Node place, Tags tags, List<Node> items) {
    return new ListNode(place.input(), place.start(), place.end(), tags, items, null, List.of());
  }

  /** With indexes, the items change those places of the inherited list instead of following it. */
  public ListNode withIndexes(@Nullable List<Integer> places) {
    return new ListNode(input(), start(), end(), tags(), items, places, joined);
  }

  public ListNode joining(List<Node> lists) {
    return new ListNode(input(), start(), end(), tags(), items, indexes, lists);
  }

  @Override
  public List<Node> joined() {
    return joined;
  }

  public List<Node> items() {
    return items;
  }

  @Override
  public List<Node> children() {
    return items;
  }

  public @Nullable List<Integer> indexes() {
    return indexes;
  }

  @Override
  Node copy(Tags own, Tags forChildren) {
    List<Node> tagged = new ArrayList<>(items.size());
    for (Node item : items) {
      tagged.add(item.tagged(forChildren));
    }
    return new ListNode(input(), start(), end(), own, tagged, indexes, joined);
  }
}
