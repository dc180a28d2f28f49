package dev.lamina.internal.merge;

import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.tree.Memo;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable list of layers' trees. Adding to it copies nothing. */
public final class LayerStack {
  private final @Nullable LayerStack below;
  private final Tree[] added;
  private final int size;
  private final Settings settings;
  private final Memo memo = new Memo();

  public LayerStack(Tree[] trees, Settings settings) {
    this(null, trees, settings);
  }

  private LayerStack(@Nullable LayerStack below, Tree[] added, Settings settings) {
    this.below = below;
    this.added = added;
    this.size = (below == null ? 0 : below.size) + added.length;
    this.settings = settings;
  }

  public LayerStack with(Tree tree) {
    return new LayerStack(this, new Tree[] {tree}, settings);
  }

  public LayerStack with(LayerStack higher) {
    return new LayerStack(this, higher.trees(), settings.or(higher.settings));
  }

  public LayerStack with(Settings other) {
    return new LayerStack(this, new Tree[0], other);
  }

  /** This stack without its top layer, if it was made from that and its values still hold. */
  @SuppressWarnings("ReferenceEquality")
  public @Nullable LayerStack base() {
    return below != null && added.length == 1 && below.settings == settings ? below : null;
  }

  /** The root of the layer that was added to the {@link #base}. */
  public Node top() {
    return added[0].root();
  }

  public Settings settings() {
    return settings;
  }

  /** Where each schema keeps what it has read from this stack. */
  public Memo memo() {
    return memo;
  }

  /** Lowest first. */
  public Tree[] trees() {
    Tree[] trees = new Tree[size];
    for (LayerStack part = this; part != null; part = part.below) {
      System.arraycopy(part.added, 0, trees, part.size - part.added.length, part.added.length);
    }
    return trees;
  }

  /** The same root for every caller, so that a large map is indexed once. */
  public Merged cachedRoot(Shape shape) {
    Merged root = memo.get(shape, Merged.class);
    if (root == null) {
      root = root(shape);
      memo.put(shape, root);
    }
    return root;
  }

  /** The whole configuration under a shape. */
  public Merged root(Shape shape) {
    return new Resolution(this, shape, List.of(), new Memo()).root();
  }
}
