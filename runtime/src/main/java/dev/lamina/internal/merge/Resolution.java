package dev.lamina.internal.merge;

import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.tree.Memo;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.Tree;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What all the values under one root have in common. */
public final class Resolution {
  private final LayerStack stack;
  private final Shape shape;

  /**
   * The paths whose placeholders are being expanded, to notice a cycle that runs through merging or
   * a default method.
   */
  private final List<String> pending;

  private final Memo memo = new Memo();
  private volatile @Nullable Map<Node, ListMerge.Identity> identities;

  Resolution(LayerStack stack, Shape shape, List<String> pending) {
    this.stack = stack;
    this.shape = shape;
    this.pending = pending;
  }

  public Merged root() {
    Tree[] trees = stack.trees();
    Merged root = new Merged(this, null, "", Merged.NO_ITEM, shape, trees.length);
    for (Tree tree : trees) {
      root.add(tree.root());
    }
    return root;
  }

  public Settings settings() {
    return stack.settings();
  }

  public LayerStack stack() {
    return stack;
  }

  public Shape shape() {
    return shape;
  }

  public List<String> pending() {
    return pending;
  }

  /**
   * The same layers and schema afresh, while the placeholders at these paths are being expanded.
   */
  public Resolution awaiting(List<String> paths) {
    return new Resolution(stack, shape, paths);
  }

  /** Where later stages keep what they know of these layers under this schema. */
  public Memo memo() {
    return memo;
  }

  /** What the items of sets within sets are compared by. */
  Map<Node, ListMerge.Identity> identities() {
    Map<Node, ListMerge.Identity> known = identities;
    if (known == null) {
      known = new ConcurrentHashMap<>();
      identities = known;
    }
    return known;
  }
}
