package dev.lamina.internal.tree;

import dev.lamina.annotations.Interpretation;
import dev.lamina.source.SourceInfo;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A value as one source wrote it. The span covers the value with its quotes, but not its tag or
 * anchor.
 */
public abstract sealed class Node
    permits ScalarNode, NullNode, ListNode, MapNode, StackedNode, InvalidNode {
  private final Input input;
  private final int start;
  private final int end;
  private final Tags tags;

  Node(Input input, int start, int end, Tags tags) {
    this.input = input;
    this.start = start;
    this.end = end;
    this.tags = tags;
  }

  public final Input input() {
    return input;
  }

  public final int start() {
    return start;
  }

  public final int end() {
    return end;
  }

  public final Tags tags() {
    return tags;
  }

  /** Built on demand, since few values are ever asked for their origin. */
  public final SourceInfo source() {
    return input.source().slice(start, end);
  }

  /** The nodes directly inside this one. */
  public List<Node> children() {
    return List.of();
  }

  /** Whether this is several writes to one place, as a {@link StackedNode} is. */
  public boolean isStacked() {
    return false;
  }

  /** The nodes of a stack, or else this node alone. */
  public final List<Node> apart() {
    return isStacked() ? children() : List.of(this);
  }

  /** A copy in which each scalar, at any depth, is changed. */
  public final Node mapScalars(UnaryOperator<ScalarNode> change) {
    if (this instanceof ScalarNode scalar) {
      return change.apply(scalar);
    }
    if (this instanceof MapNode map) {
      return MapNode.at(
          map,
          tags,
          map.entries().stream()
              .map(entry -> entry.withValue(entry.value().mapScalars(change)))
              .toList());
    }
    List<Node> changed = children().stream().map(child -> child.mapScalars(change)).toList();
    if (this instanceof ListNode list) {
      return list.withItems(changed);
    }
    return isStacked() ? StackedNode.of(changed) : this;
  }

  /** The lists or maps that flattening joined into this one; empty if it did not. */
  public List<Node> joined() {
    return List.of();
  }

  /**
   * This node under an outer tag. Its own parts win. An interpretation is handed down to the
   * scalars inside, so that it stays with them when they merge with other layers'.
   */
  public final Node tagged(Tags outer) {
    if (outer.isEmpty() || (outer.merge() == null && tags.interpretation() != null)) {
      return this;
    }
    Interpretation handedDown = tags.interpretation() == null ? outer.interpretation() : null;
    return copy(tags.or(outer), handedDown == null ? Tags.NONE : new Tags(null, handedDown));
  }

  public final Node withoutMergeTag() {
    return copy(new Tags(null, tags.interpretation()), Tags.NONE);
  }

  abstract Node copy(Tags own, Tags forChildren);
}
