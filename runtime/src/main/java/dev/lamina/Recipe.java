package dev.lamina;

import dev.lamina.internal.discovery.Discovery;
import dev.lamina.internal.discovery.Disk;
import dev.lamina.internal.discovery.Options;
import dev.lamina.internal.discovery.Source;
import dev.lamina.internal.merge.LayerStack;
import dev.lamina.internal.merge.Settings;
import dev.lamina.internal.tree.Tree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A builder's state at one moment, which live reload reads again and again. */
record Recipe(
    List<Source> chain,
    Options options,
    boolean placeholders,
    @Nullable Function<Expr, ?> evaluator) {
  Layers read() {
    return stack(Discovery.read(chain, options, new Disk(new HashMap<>())));
  }

  Layers stack(Tree[] trees) {
    Map<String, String> variables = placeholders ? options.variables() : null;
    Settings settings = new Settings(LayerList.PLAIN.views(), variables, null, options.bounds());
    Layers layers = new LayerList(new LayerStack(trees, settings));
    return evaluator == null ? layers : layers.withEvaluator(evaluator);
  }
}
