package dev.lamina.internal.merge;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What all the values under one root have in common. */
public final class Context {
  final LayerStack stack;
  final Shape shape;

  /**
   * The paths whose placeholders are being expanded, to notice a cycle that runs through merging or
   * a default method.
   */
  final List<String> pending;

  private volatile @Nullable SecretIndex secrets;
  private volatile @Nullable LayerIndex layers;
  private volatile @Nullable Map<Node, ListMerge.Identity> identities;

  Context(LayerStack stack, Shape shape, List<String> pending) {
    this.stack = stack;
    this.shape = shape;
    this.pending = pending;
  }

  Merged root() {
    Tree[] trees = stack.trees();
    Merged root = new Merged(this, null, "", shape, trees.length);
    for (Tree tree : trees) {
      root.add(tree.root());
    }
    return root;
  }

  public Settings settings() {
    return stack.settings();
  }

  SecretIndex secrets() {
    SecretIndex known = secrets;
    if (known == null) {
      known = new SecretIndex(stack, shape);
      secrets = known;
    }
    return known;
  }

  LayerIndex layers() {
    LayerIndex known = layers;
    if (known == null) {
      known = new LayerIndex(stack);
      layers = known;
    }
    return known;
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

  /** Makes diagnostics fit to show: without repeats, in layer and line order, secrets masked. */
  public List<Diagnostic> finish(Collection<Diagnostic> found) {
    if (found.isEmpty()) {
      return List.of();
    }
    List<Diagnostic> finished = new ArrayList<>();
    for (Diagnostic diagnostic : new LinkedHashSet<>(found)) {
      finished.add(secrets().mask(diagnostic));
    }
    return layers().sort(finished);
  }

  public ConfigException failure(Diagnostic error) {
    return failure(List.of(error));
  }

  public ConfigException failure(List<Diagnostic> errors) {
    return new ConfigException(finish(errors));
  }
}
