package dev.lamina.internal.tree;

import java.util.ArrayList;
import java.util.List;

/** A map, in the order written. */
public final class MapNode extends Node {
  private final List<Entry> entries;
  private final List<Node> joined;
  private final Memo memo = new Memo();

  /** Takes over the list, which the caller must not change afterwards. */
  public MapNode(Input input, int start, int end, List<Entry> entries) {
    this(input, start, end, Tags.NONE, entries, List.of());
  }

  private MapNode(
      Input input, int start, int end, Tags tags, List<Entry> entries, List<Node> joined) {
    super(input, start, end, tags);
    this.entries = entries;
    this.joined = joined;
  }

  /** A map that lies at another node's place. */
  public static MapNode at(Node place, Tags tags, List<Entry> entries) {
    return new MapNode(place.input(), place.start(), place.end(), tags, entries, List.of());
  }

  public MapNode joining(List<Node> maps) {
    return new MapNode(input(), start(), end(), tags(), entries, maps);
  }

  @Override
  public List<Node> joined() {
    return joined;
  }

  /** The root of a layer that sets nothing. */
  public static MapNode empty(Input input) {
    return new MapNode(input, 0, 0, List.of());
  }

  public List<Entry> entries() {
    return entries;
  }

  @Override
  public List<Node> children() {
    List<Node> values = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      values.add(entry.value());
    }
    return values;
  }

  /** Where a schema keeps its index of these keys, so that each layer is indexed once. */
  public Memo memo() {
    return memo;
  }

  @Override
  Node copy(Tags own, Tags forChildren) {
    List<Entry> tagged = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      tagged.add(entry.withValue(entry.value().tagged(forChildren)));
    }
    return new MapNode(input(), start(), end(), own, tagged, joined);
  }
}
