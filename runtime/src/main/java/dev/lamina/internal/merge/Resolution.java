package dev.lamina.internal.merge;

import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.tree.Memo;
import dev.lamina.internal.tree.Tree;
import java.util.List;

/**
 * What all the values under one root have in common.
 *
 * @param pending the paths whose placeholders are being expanded, to notice a cycle that runs
 *     through merging or a default method
 * @param memo where each stage keeps what it knows of these layers under this schema
 */
public record Resolution(LayerStack stack, Shape shape, List<String> pending, Memo memo) {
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

  /**
   * The same layers and schema afresh, while the placeholders at these paths are being expanded.
   */
  public Resolution awaiting(List<String> paths) {
    return new Resolution(stack, shape, paths, new Memo());
  }
}
