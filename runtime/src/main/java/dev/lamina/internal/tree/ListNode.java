package dev.lamina.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list. */
public final class ListNode extends Node {
  /** How a list was written. */
  public enum Form {
    /** Item by item, in its format's own syntax. */
    ITEMS,
    /** As one text, such as {@code a,b}, or one value that stands for a list. */
    TEXT,
    /** As keys with an index, such as {@code hosts[0]}. */
    KEYS
  }

  private final List<Node> items;

  /** Null for items, so that most apps never load the enum. */
  private final @Nullable Form form;

  private final @Nullable List<Integer> indexes;
  private final List<Node> joined;

  /** Takes over the list, which the caller must not change afterwards. */
  public ListNode(Input input, int start, int end, List<Node> items) {
    super(input, start, end, Tags.NONE);
    this.items = items;
    this.form = null;
    this.indexes = null;
    this.joined = List.of();
  }

  private ListNode(
      Node place,
      Tags tags,
      List<Node> items,
      @Nullable Form form,
      @Nullable List<Integer> indexes,
      List<Node> joined) {
    super(place.input(), place.start(), place.end(), tags);
    this.items = items;
    this.form = form;
    this.indexes = indexes;
    this.joined = joined;
  }

  /** A list that lies at another node's place. */
  public static ListNode at(Node place, Tags tags, List<Node> items) {
    return new ListNode(place, tags, items, null, null, List.of());
  }

  public static ListNode ofText(Node text, Tags tags, List<Node> items) {
    return new ListNode(text, tags, items, Form.TEXT, null, List.of());
  }

  /** With indexes, the items change those places of the inherited list instead of following it. */
  public static ListNode ofKeys(MapNode keys, List<Node> items, @Nullable List<Integer> indexes) {
    return new ListNode(keys, keys.tags(), items, Form.KEYS, indexes, List.of());
  }

  public ListNode withItems(List<Node> others) {
    return new ListNode(this, tags(), others, form, indexes, joined);
  }

  public ListNode joining(List<Node> lists) {
    return new ListNode(this, tags(), items, form, indexes, lists);
  }

  public List<Node> items() {
    return items;
  }

  public Form form() {
    return form == null ? Form.ITEMS : form;
  }

  /** Whether an item is to be taken out of the inherited list. */
  public boolean removes(Node item) {
    return tags().removes() || item.tags().removes();
  }

  public boolean removesAny() {
    for (Node item : items) {
      if (item.tags().removes()) {
        return true;
      }
    }
    return tags().removes();
  }

  /** Such a list edits the inherited one, whatever the schema's policy. */
  public boolean removesOnly() {
    return removesAny()
        && (tags().removes() || (tags().merge() == null && items.stream().allMatch(this::removes)));
  }

  public @Nullable List<Integer> indexes() {
    return indexes;
  }

  @Override
  public List<Node> children() {
    return items;
  }

  @Override
  public List<Node> joined() {
    return joined;
  }

  @Override
  Node copy(Tags own, Tags forChildren) {
    List<Node> tagged = new ArrayList<>(items.size());
    for (Node item : items) {
      tagged.add(item.tagged(forChildren));
    }
    return new ListNode(this, own, tagged, form, indexes, joined);
  }
}
