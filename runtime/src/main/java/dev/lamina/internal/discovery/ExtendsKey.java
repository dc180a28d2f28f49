package dev.lamina.internal.discovery;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.StackedNode;
import dev.lamina.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Takes the top-level {@code extends} key out of a layer. */
final class ExtendsKey {
  private static final String KEY = "extends";

  final Tree rest;
  final List<ScalarNode> names = new ArrayList<>();
  final List<Diagnostic> errors = new ArrayList<>();

  ExtendsKey(Tree tree) {
    Node root = StackedNode.of(tree.root().apart().stream().map(this::strip).toList());
    this.rest = tree.withRoot(root);
  }

  private Node strip(Node root) {
    MapNode map = (MapNode) root;
    List<Entry> kept = new ArrayList<>();
    List<Entry> taken = new ArrayList<>();
    for (Entry entry : map.entries()) {
      (isKey(entry) ? taken : kept).add(entry);
    }
    if (taken.size() > 1) {
      // In properties, extends[10] follows extends[9].
      taken.sort(Comparator.comparing((Entry e) -> e.key().length()).thenComparing(Entry::key));
    }
    for (Entry entry : taken) {
      collect(entry.value());
    }
    return taken.isEmpty() ? map : MapNode.at(map, map.tags(), kept);
  }

  private static boolean isKey(Entry entry) {
    Input.Kind kind = entry.input().kind();
    if (kind == Input.Kind.PROPERTIES && entry.key().startsWith(KEY + "[")) {
      return entry.key().indexOf(']') == entry.key().length() - 1;
    }
    return entry.key().equals(KEY) && (kind == Input.Kind.PROPERTIES || !kind.isTextOnly());
  }

  private void collect(Node value) {
    if (value instanceof StackedNode flattened) {
      collect(flattened.children().get(flattened.children().size() - 1));
    } else if (value instanceof ListNode list) {
      for (Node item : list.items()) {
        addName(item);
      }
    } else if (!(value instanceof NullNode)) {
      addName(value);
    }
  }

  private void addName(Node value) {
    if (value instanceof ScalarNode name && !name.text().isBlank()) {
      names.add(name);
    } else {
      errors.add(DiscoveryMessages.notAName(value.source()));
    }
  }
}
