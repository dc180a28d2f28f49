package dev.lamina.internal.report;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.merge.History;
import dev.lamina.internal.merge.LayerStack;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.Resolution;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.CellSpan;
import dev.lamina.source.SourceInfo.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What diagnostics need to know of a list of layers, worked out once for all of them. */
final class LayerIndex {
  private final Map<Object, Integer> ranks = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final Set<SourceInfo.Provenance> provenances = new LinkedHashSet<>();

  private record Ranked(int input, int cell, int offset, Diagnostic diagnostic) {}

  static LayerIndex of(Merged value) {
    Resolution all = value.resolution();
    return all.memo().once(LayerIndex.class, () -> new LayerIndex(all.stack()));
  }

  private LayerIndex(LayerStack stack) {
    for (Tree tree : stack.trees()) {
      names.add(tree.name());
      Map<Input, List<Entry>> parts = parts(tree.root());
      for (Input input : tree.inputs()) {
        rank(input.source());
        parts.getOrDefault(input, List.of()).forEach(part -> rank(part.value().source()));
        if (input.kind().isTextOnly() && input.source() instanceof SourceInfo.Provenance source) {
          provenances.add(source);
        }
      }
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
  private static Map<Input, List<Entry>> parts(Node root) {
    return History.asWritten(root.apart()).stream()
        .flatMap(map -> ((MapNode) map).entries().stream())
        .filter(entry -> entry.input().spelling() != null)
        .collect(
            Collectors.groupingBy(
                entry -> entry.input().whole(), IdentityHashMap::new, Collectors.toList()));
  }

  private void rank(SourceInfo source) {
    ranks.putIfAbsent(unit(source), ranks.size());
  }

  /** By layer, then by place. Those that lie in no layer come last. */
  List<Diagnostic> sort(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(this::ranked)
        .sorted(
            Comparator.comparingInt(Ranked::input)
                .thenComparingInt(Ranked::cell)
                .thenComparingInt(Ranked::offset))
        .map(Ranked::diagnostic)
        .toList();
  }

  private Ranked ranked(Diagnostic diagnostic) {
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
