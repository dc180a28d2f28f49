package dev.lamina.bind;

import dev.lamina.Binder;
import dev.lamina.ConfigValue;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.keys.FieldIndex;
import dev.lamina.internal.keys.KeyPath;
import dev.lamina.internal.merge.Handle;
import dev.lamina.internal.merge.LayerStack;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.Audit;
import dev.lamina.internal.report.Diagnostics;
import dev.lamina.internal.report.Gaps;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.schema.PrefixShape;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Binder}. Each list of layers keeps the root section that was
 * read from it, for its overlays to share.
 */
final class SchemaBinder<T> implements Binder<T> {
  final SectionType<T> type;

  /** The shape of the whole configuration, which under a prefix is not the schema's own. */
  private final Shape whole;

  private final boolean isPrefixed;

  SchemaBinder(SectionType<T> type, String prefix) {
    this.type = type;
    Shape own = Shape.section(type.shape());
    this.whole = prefix.isEmpty() ? own : PrefixShape.around(own, KeyPath.keys(prefix));
    this.isPrefixed = whole.isPrefix();
  }

  @Override
  public T load(Layers layers) {
    Section root = root(layers);
    Findings findings = new Findings(true);
    T config = read(root, findings);
    if (findings.size() > 0) {
      Diagnostics.raise(Diagnostics.finish(root.value(), findings.found()));
    }
    return Objects.requireNonNull(config);
  }

  @Override
  public T bind(Layers layers) {
    Section root = root(layers);
    if (type.isLazy && (!isPrefixed || root.isOverlaid())) {
      return type.javaType(root.instance());
    }
    Findings findings = new Findings(false);
    T config = isReadable(root, findings) ? type.codec().instantiate(root, findings) : null;
    if (config == null) {
      throw Diagnostics.failure(root.value(), findings.found());
    }
    return config;
  }

  @Override
  public List<Diagnostic> check(Layers layers) {
    return check(layers, new Findings(true));
  }

  @Override
  public List<Diagnostic> checkPartial(Layers layers) {
    return Gaps.without(check(layers, new Findings(true, true)));
  }

  private List<Diagnostic> check(Layers layers, Findings findings) {
    Section root = root(layers);
    read(root, findings);
    return findings.size() == 0 ? List.of() : Diagnostics.finish(root.value(), findings.found());
  }

  private @Nullable T read(Section root, Findings findings) {
    for (Merged value = root.value(); value != null; value = value.parent()) {
      Audit.local(value, findings.found());
      if (value.parent() == null) {
        Audit.layers(value, findings.found());
      }
    }
    return isReadable(root, findings) ? type.codec().instantiate(root, findings) : null;
  }

  /** A layer's root is always a map, but what stands at a prefix may be anything. */
  private boolean isReadable(Section root, Findings findings) {
    for (Merged value = root.value();
        value != null && value.parent() != null;
        value = value.parent()) {
      if (value.isSet() && !(value.winner() instanceof MapNode)) {
        findings.fail(ValueMessages.invalid(value, "a map"));
        return false;
      }
    }
    return true;
  }

  @Override
  public Binder<T> at(String path) {
    return type.binderAt(path);
  }

  @Override
  public ConfigValue view(Layers layers) {
    Merged top = merged(layers);
    while (top.parent() != null) {
      top = top.parent();
    }
    return Codec.view(top, true);
  }

  @Override
  public Layer flatten(Layers layers) {
    return view(layers).asLayer();
  }

  /** The value at which the schema is bound. */
  Merged merged(Layers layers) {
    return root(layers).value();
  }

  /** The same, made afresh. */
  Merged resolve(LayerStack stack) {
    Merged value = stack.root(whole);
    while (value.shape().isPrefix()) {
      value = value.field(Objects.requireNonNull(value.section()), 0);
    }
    return value;
  }

  /** What a layer writes at the schema's place, if that is a map. */
  @Nullable Overlay overlayIn(Node root) {
    if (!isPrefixed) {
      return Overlay.of(root, type);
    }
    List<Node> maps = mapsIn(root);
    return maps.isEmpty() ? null : Overlay.of(maps.get(maps.size() - 1), type);
  }

  /** Whether a layer that has such a map simply merges into the schema's value. */
  boolean takes(Merged value, Node root) {
    return isPrefixed ? value.takes(mapsIn(root)) : value.takes(root);
  }

  /** A layer's maps from its root down the prefix; empty if it writes something else there. */
  private List<Node> mapsIn(Node root) {
    List<Node> maps = new ArrayList<>(List.of(root));
    for (Shape shape = whole; shape.isPrefix(); ) {
      SectionShape step = Objects.requireNonNull(shape.section());
      FieldIndex keys = FieldIndex.ofNode(maps.get(maps.size() - 1), step);
      Entry next = keys == null ? null : keys.entry(0);
      if (next == null) {
        return List.of();
      }
      maps.add(next.value());
      shape = step.fields().get(0).shape();
    }
    return maps;
  }

  private Section root(Layers layers) {
    return root(
        (LayerStack) ((Handle<?>) Objects.requireNonNull(layers, "layers")).internals(), true);
  }

  private Section root(LayerStack stack, boolean overBase) {
    Section root = stack.memo().get(this, Section.class);
    if (root == null) {
      LayerStack below = overBase ? stack.base() : null;
      root = Section.root(this, stack, below == null ? null : root(below, false));
      stack.memo().put(this, root);
    }
    return root;
  }
}
