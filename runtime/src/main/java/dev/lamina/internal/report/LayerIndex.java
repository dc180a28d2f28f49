package dev.lamina.internal.report;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.merge.LayerStack;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.Resolution;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.StackedNode;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.CellSpan;
import dev.lamina.source.SourceInfo.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What diagnostics need to know of a list of layers, worked out once for all of them. */
final class LayerIndex {
  private final Map<Object, Integer> ranks = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final Set<SourceInfo.Provenance> provenances = new LinkedHashSet<>();

  private record Ranked(int input, int cell, int offset, Diagnostic diagnostic) {}

  static LayerIndex of(Merged value) {
    Resolution resolution = value.resolution();
    LayerIndex known = resolution.memo().get(LayerIndex.class, LayerIndex.class);
    if (known == null) {
      known = new LayerIndex(resolution.stack());
      resolution.memo().put(LayerIndex.class, known);
    }
    return known;
  }

  private LayerIndex(LayerStack stack) {
    for (Tree tree : stack.trees()) {
      names.add(tree.name());
      for (Input input : tree.inputs()) {
        ranks.putIfAbsent(unit(input.source()), ranks.size());
        if (input.kind().isTextOnly() && input.source() instanceof SourceInfo.Provenance source) {
          provenances.add(source);
        }
      }
      rankParts(tree.root());
    }
  }

  List<String> names() {
    return names;
  }

  /** The layers of variables, arguments and system properties. */
  Set<SourceInfo.Provenance> provenances() {
    return provenances;
  }

  /** Variables, arguments and mounted files are each a source of their own. */
  private void rankParts(Node root) {
    if (root instanceof StackedNode stacked) {
      stacked.children().forEach(this::rankParts);
    } else if (root instanceof MapNode map) {
      for (Entry entry : map.entries()) {
        if (entry.input().spelling() != null) {
          ranks.putIfAbsent(unit(entry.value().source()), ranks.size());
        }
      }
    }
  }

  /** By layer, then by place. Those that lie in no layer come last. */
  List<Diagnostic> sort(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(this::rank)
        .sorted(
            Comparator.comparingInt(Ranked::input)
                .thenComparingInt(Ranked::cell)
                .thenComparingInt(Ranked::offset))
        .map(Ranked::diagnostic)
        .toList();
  }

  private Ranked rank(Diagnostic diagnostic) {
    int input = ranks.getOrDefault(unit(diagnostic.source()), Integer.MAX_VALUE);
    List<Span> spans = diagnostic.source().spans();
    if (spans.isEmpty()) {
      return new Ranked(input, 0, 0, diagnostic);
    }
    Span first = spans.get(0);
    return new Ranked(
        input, first instanceof CellSpan in ? in.cell().index() : 0, first.start(), diagnostic);
  }

  private static Object unit(SourceInfo source) {
    List<Span> spans = source.spans();
    return spans.isEmpty() ? source : spans.get(0).source();
  }
}
