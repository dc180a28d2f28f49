package dev.lamina.internal.format.toml;

import dev.lamina.internal.format.Reading;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads TOML in three steps. {@link Parser} gathers tables as they were written. If there are
 * {@code <<} lines, {@link Scopes} finds what they name, and {@link MergeSources} merges that in
 * the order given by {@link MergeOrder}. Then {@link Nodes} makes the tree.
 */
public final class TomlReader {
  private TomlReader() {}

  /**
   * Reads a text that has no byte-order mark. The context serves {@code << = ${name}}.
   *
   * @throws dev.lamina.diagnostic.ConfigException if the text is not valid
   */
  public static Tree read(Reading reading, @Nullable MapNode context) {
    Parser parser = new Parser(reading, null);
    Table root = parser.parse();
    return finish(reading, root, parser.mergeLines(), context, false);
  }

  static Tree finish(
      Reading reading,
      Table root,
      List<MergeLine> lines,
      @Nullable MapNode context,
      boolean contextUnknown) {
    Nodes nodes = new Nodes(reading);
    if (!lines.isEmpty()) {
      // Duplicate keys end reading here, or names in them would be reported as unknown too.
      reading.finish(MapNode.empty(reading.input()));
      Scopes.bind(root, lines);
      MergeSources sources = new MergeSources(reading, nodes, context, contextUnknown);
      new MergeOrder(reading, sources).settle(lines);
    }
    return reading.finish(nodes.ofRoot(root));
  }
}
