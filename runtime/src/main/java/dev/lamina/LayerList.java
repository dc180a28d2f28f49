package dev.lamina;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.merge.Handle;
import dev.lamina.internal.merge.LayerStack;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.Settings;
import dev.lamina.internal.placeholder.Placeholders;
import dev.lamina.internal.report.Diagnostics;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Tree;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** The one implementation of {@link Layers}. */
final class LayerList implements Layers, Handle<LayerStack> {
  static final Settings PLAIN = new Settings(null, null, Bounds.DEFAULT);

  private final LayerStack stack;

  LayerList(LayerStack stack) {
    this.stack = stack;
  }

  static Layers of(Layer... layers) {
    Tree[] trees = new Tree[layers.length];
    for (int i = 0; i < trees.length; i++) {
      trees[i] = layers[i].tree();
    }
    return new LayerList(new LayerStack(trees, PLAIN));
  }

  @Override
  public LayerStack internals() {
    return stack;
  }

  @Override
  public Layers with(Layer higher) {
    return new LayerList(stack.with(higher.tree()));
  }

  @Override
  public Layers with(Layers higher) {
    return new LayerList(stack.with(((LayerList) higher).stack));
  }

  @Override
  public Layers withPlaceholders(Map<String, String> variables) {
    Settings now = stack.settings();
    return new LayerList(
        stack.with(
            new Settings(Placeholders.of(Map.copyOf(variables)), now.evaluator(), now.bounds())));
  }

  @Override
  public Layers withEvaluator(Function<Expr, ?> evaluator) {
    Objects.requireNonNull(evaluator);
    Settings now = stack.settings();
    return new LayerList(
        stack.with(
            new Settings(now.placeholders(), CodeValues.evaluator(evaluator), now.bounds())));
  }

  @Override
  public ConfigValue root() {
    return viewOf(stack.cachedRoot(Shape.ANY), false);
  }

  @Override
  public ConfigValue viewOf(Merged value, boolean masked) {
    return View.of(value, masked);
  }

  @Override
  public Layer flatten() {
    return root().asLayer();
  }

  @Override
  public List<Diagnostic> warnings() {
    return Diagnostics.warnings(stack.root(Shape.ANY));
  }

  @Override
  public String toString() {
    List<String> names = Stream.of(stack.trees()).map(Tree::name).toList();
    return Escapes.visible("[" + String.join(" < ", names) + "]");
  }
}
