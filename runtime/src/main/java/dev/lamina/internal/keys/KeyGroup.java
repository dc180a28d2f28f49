package dev.lamina.internal.keys;

import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.StackedNode;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that one layer says about one key, when that is spread over several flat or dotted keys. */
final class KeyGroup {
  private final Shape shape;
  private final List<Entry> direct = new ArrayList<>(1);
  private final List<Entry> deeper = new ArrayList<>();
  private Tags tags = Tags.NONE;

  /** What the layer says under {@code key!remove}, which lies beneath the rest. */
  private @Nullable KeyGroup removals;

  KeyGroup(Shape shape) {
    this.shape = shape;
  }

  void add(Entry entry, KeySplit split) {
    if (split.tags().removes() || (split.rest() == null && entry.value().tags().removes())) {
      removals = removals != null ? removals : new KeyGroup(shape);
      removals.addWrite(entry, split);
    } else {
      addWrite(entry, split);
    }
  }

  private void addWrite(Entry entry, KeySplit split) {
    String rest = split.rest();
    if (rest == null) {
      direct.add(entry);
    } else {
      Entry.Syntax syntax = entry.syntax().isFlat() ? entry.syntax() : Entry.Syntax.DOTTED;
      deeper.add(entry.as(rest, syntax, entry.value()));
      tags = tags.or(split.tags());
    }
  }

  /**
   * One entry for the group. Its value is an {@link InvalidNode} if the keys contradict each other.
   */
  Entry toEntry() {
    if (removals == null) {
      return writes();
    }
    Entry removal = removals.writes();
    if (direct.isEmpty() && deeper.isEmpty()) {
      return removal;
    }
    Entry rest = writes();
    return rest.withValue(StackedNode.of(List.of(removal.value(), rest.value())));
  }

  private Entry writes() {
    if (direct.isEmpty()) {
      Entry first = deeper.get(0);
      return first.withValue(mapOf(first).tagged(tags));
    }
    Entry first = direct.get(0);
    Node value = direct.size() == 1 || isSaidTwice() ? first.value() : repeatedArgument();
    if (value == null) {
      return conflict(first, direct.get(1));
    }
    if (deeper.isEmpty()) {
      return first.withValue(value);
    }
    if (!(Coercion.coerce(value, shape, null) instanceof MapNode map)) {
      return conflict(first, deeper.get(0));
    }
    List<Entry> entries = new ArrayList<>(map.entries());
    entries.addAll(deeper);
    return first.withValue(MapNode.at(map, map.tags(), entries).tagged(tags));
  }

  /** Real files give one value both under a dotted key and nested, which is no contradiction. */
  private boolean isSaidTwice() {
    return direct.size() == 2
        && direct.get(0).syntax() != direct.get(1).syntax()
        && direct.get(0).input().kind() == Input.Kind.FILE
        && direct.get(0).value() instanceof ScalarNode one
        && direct.get(1).value() instanceof ScalarNode other
        && one.text().equals(other.text())
        && one.tags().equals(other.tags());
  }

  private @Nullable Node repeatedArgument() {
    List<ScalarNode> values = new ArrayList<>();
    for (Entry entry : direct) {
      if (entry.input().kind() != Input.Kind.ARGUMENTS
          || !(entry.value() instanceof ScalarNode value)) {
        return null;
      }
      values.add(value);
    }
    ScalarNode first = values.get(0);
    if (shape.kind() == Shape.Kind.ANY
        && !(Coercion.coerce(first, shape, null) instanceof ListNode)) {
      return ListNode.at(first, Tags.NONE, List.copyOf(values));
    }
    if (shape.kind() == Shape.Kind.LIST || shape.kind() == Shape.Kind.ANY) {
      return TextValues.list(values, shape);
    }
    return shape.kind() == Shape.Kind.BOOLEAN ? values.get(values.size() - 1) : null;
  }

  private Entry conflict(Entry first, Entry second) {
    List<Node> candidates = new ArrayList<>(direct.stream().map(Entry::value).toList());
    if (!deeper.isEmpty()) {
      candidates.add(mapOf(second));
    }
    boolean inOrder = first.start() <= second.start();
    return first.withValue(
        new InvalidNode(
            List.of(KeyMessages.setTwice(inOrder ? first : second, inOrder ? second : first)),
            candidates));
  }

  private MapNode mapOf(Entry first) {
    return new MapNode(first.input(), first.start(), first.end(), deeper);
  }
}
