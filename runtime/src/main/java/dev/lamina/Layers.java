package dev.lamina;

import dev.lamina.diagnostic.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * An ordered list of layers, lowest precedence first. It is immutable and thread-safe. Adding a
 * layer copies nothing: merging happens when a value is read.
 *
 * <pre>{@code
 * Layers layers = Layers.of(Layer.file(Path.of("app.yaml")), Layer.args(args));
 * AppConfig config = AppConfigBinder.load(layers);
 * }</pre>
 */
public sealed interface Layers permits LayerList {
  /** These layers, lowest first. */
  static Layers of(Layer... layers) {
    return LayerList.of(layers);
  }

  /** Starts a chain that finds an app's files, environment and arguments. */
  static LayersBuilder builder() {
    return new LayersBuilder();
  }

  /** This list with a layer on top. What the layer does not touch is shared with this list. */
  Layers with(Layer higher);

  /** This list with another on top. Placeholders and an evaluator apply if either has them. */
  Layers with(Layers higher);

  /**
   * This list with {@code ${...}} expanded in its values. A name is looked up among these
   * variables, then among the keys.
   */
  Layers withPlaceholders(Map<String, String> variables);

  /**
   * This list with the app's own evaluator of {@code !expr} values. It returns anything that {@link
   * Layer#of} takes as a value.
   */
  Layers withEvaluator(Function<Expr, ?> evaluator);

  /** The merged configuration, without a schema. */
  ConfigValue root();

  /**
   * One layer that merges as this list does and keeps every origin. With a schema, use {@link
   * Binder#flatten}.
   */
  Layer flatten();

  /**
   * The warnings that need no schema: those from reading, and empty keys that discard a map or
   * list.
   */
  List<Diagnostic> warnings();
}
