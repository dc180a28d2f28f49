package dev.lamina.internal.report;

import dev.lamina.internal.merge.LayerStack;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.Resolution;
import dev.lamina.internal.text.PlaceholderSyntax;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tree;
import java.util.HashSet;
import java.util.Set;

/** The names in all the placeholders of a list of layers. A variable among them has a use. */
record PlaceholderNames(Set<String> names) {
  static boolean include(Merged any, Entry variable) {
    Resolution all = any.resolution();
    return all.settings().placeholders() != null
        && all.memo()
            .once(PlaceholderNames.class, () -> of(all.stack()))
            .names
            .contains(variable.input().spelling());
  }

  private static PlaceholderNames of(LayerStack stack) {
    PlaceholderNames found = new PlaceholderNames(new HashSet<>());
    for (Tree tree : stack.trees()) {
      found.addFrom(tree.root());
    }
    return found;
  }

  private void addFrom(Node node) {
    if (node instanceof ScalarNode scalar && node.input().kind().isExpandable()) {
      PlaceholderSyntax.allIn(scalar.text()).forEach(placeholder -> names.add(placeholder.name()));
    }
    node.children().forEach(this::addFrom);
  }
}
