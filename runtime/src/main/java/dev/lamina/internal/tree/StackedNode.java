package dev.lamina.internal.tree;

import java.util.ArrayList;
import java.util.List;

/**
 * Several writes to one place within one layer, lowest first: the documents of a YAML file, or what
 * a flattened value overrode.
 */
public final class StackedNode extends Node {
  private final List<Node> nodes;

  private StackedNode(List<Node> nodes, Node top) {
    super(top.input(), top.start(), top.end(), Tags.NONE);
    this.nodes = nodes;
  }

  /** Stacks one or more nodes. */
  public static Node of(List<? extends Node> nodes) {
    List<Node> flat = new ArrayList<>();
    for (Node node : nodes) {
      flat.addAll(node.apart());
    }
    return flat.size() == 1 ? flat.get(0) : new StackedNode(flat, flat.get(flat.size() - 1));
  }

  @Override
  public boolean isStacked() {
    return true;
  }

  /** None of these is stacked itself. */
  @Override
  public List<Node> children() {
    return nodes;
  }

  @Override
  Node copy(Tags own, Tags forChildren) {
    return of(nodes.stream().map(node -> node.tagged(own)).toList());
  }
}
