package dev.lamina.internal.format.yaml;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.format.Trees;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.StackedNode;
import dev.lamina.internal.tree.Tree;
import java.util.stream.Collectors;

/** Holds {@link SimpleYaml} to the full reader. */
public final class Shortcut {
  private Shortcut() {}

  /**
   * Returns whether the shortcut took the text. If it did, the full reader must give the very same.
   */
  public static boolean agrees(String text) {
    Node quick = SimpleYaml.attempt(Trees.reading(text, Bounds.DEFAULT));
    if (quick == null) {
      return false;
    }
    Tree full;
    try {
      full = YamlReader.read(Trees.reading(text, Bounds.DEFAULT));
    } catch (ConfigException e) {
      throw new AssertionError("only the shortcut takes:\n" + text, e);
    }
    if (!full.warnings().isEmpty() || !dump(quick).equals(dump(full.root()))) {
      throw new AssertionError(
          text + "\n" + dump(quick) + "\n" + dump(full.root()) + "\n" + full.warnings());
    }
    return true;
  }

  private static String dump(Node node) {
    String inside = node.getClass().getSimpleName();
    if (node instanceof ScalarNode scalar) {
      inside = scalar.type() + " " + scalar.text();
    } else if (node instanceof NullNode unset) {
      inside = unset.isBare() ? "bare" : "null";
    } else if (node instanceof ListNode list) {
      inside = list.items().stream().map(Shortcut::dump).toList().toString();
    } else if (node instanceof StackedNode stacked) {
      inside = stacked.children().stream().map(Shortcut::dump).toList().toString();
    } else if (node instanceof MapNode map) {
      inside =
          map.entries().stream()
              .map(
                  entry ->
                      entry.key()
                          + entry.syntax()
                          + entry.start()
                          + "-"
                          + entry.end()
                          + dump(entry.value()))
              .collect(Collectors.joining(", ", "{", "}"));
    }
    return "("
        + node.start()
        + "-"
        + node.end()
        + (node.tags().isEmpty() ? " " : node.tags())
        + inside
        + ")";
  }
}
