package dev.lamina.bind;

import dev.lamina.Binder;
import dev.lamina.ConfigValue;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.merge.Handle;
import dev.lamina.internal.merge.LayerStack;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.Audit;
import dev.lamina.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Binder}. Each list of layers keeps the root section that was
 * read from it, for its overlays to share.
 */
final class SchemaBinder<T> implements Binder<T> {
  private final SectionType<T> type;

  SchemaBinder(SectionType<T> type) {
    this.type = type;
  }

  @Override
  public T load(Layers layers) {
    Section root = root(stack(layers), true);
    Findings findings = new Findings(true);
    T config = read(root, findings);
    if (findings.size() > 0) {
      raise(Diagnostics.finish(root.value(), findings.found()));
    }
    return Objects.requireNonNull(config);
  }

  /**
   * Warnings are logged even if loading fails, since a mistyped variable often explains a missing
   * value.
   */
  private static void raise(List<Diagnostic> diagnostics) {
    List<Diagnostic> errors = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
        errors.add(diagnostic);
      } else {
        System.getLogger("dev.lamina").log(System.Logger.Level.WARNING, diagnostic.render());
      }
    }
    if (!errors.isEmpty()) {
      throw new ConfigException(errors);
    }
  }

  @Override
  public T bind(Layers layers) {
    Section root = root(stack(layers), true);
    if (type.isLazy) {
      return type.javaType(root.instance());
    }
    Findings findings = new Findings(false);
    T config = type.codec().instantiate(root, findings);
    if (config == null) {
      throw Diagnostics.failure(root.value(), findings.found());
    }
    return config;
  }

  @Override
  public List<Diagnostic> check(Layers layers) {
    Section root = root(stack(layers), true);
    Findings findings = new Findings(true);
    read(root, findings);
    return Diagnostics.finish(root.value(), findings.found());
  }

  private @Nullable T read(Section root, Findings findings) {
    Audit.layers(root.value(), findings.found());
    Audit.local(root.value(), findings.found());
    return type.codec().instantiate(root, findings);
  }

  @Override
  public ConfigValue view(Layers layers) {
    return Codec.view(merged(layers), true);
  }

  @Override
  public Layer flatten(Layers layers) {
    return view(layers).asLayer();
  }

  Merged merged(Layers layers) {
    return root(stack(layers), true).value();
  }

  private Section root(LayerStack stack, boolean overBase) {
    Section root = stack.memo().get(type, Section.class);
    if (root == null) {
      LayerStack below = overBase ? stack.base() : null;
      root = Section.root(type, stack, below == null ? null : root(below, false));
      stack.memo().put(type, root);
    }
    return root;
  }

  private static LayerStack stack(Layers layers) {
    return (LayerStack) ((Handle<?>) Objects.requireNonNull(layers, "layers")).internals();
  }
}
