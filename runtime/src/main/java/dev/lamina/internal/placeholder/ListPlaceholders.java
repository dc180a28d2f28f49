package dev.lamina.internal.placeholder;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.keys.TextValues;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.text.PlaceholderSyntax;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.List;

/**
 * In a list that is written as one text, such as {@code hosts=${HOSTS:-a,b}}, what a placeholder
 * stands for is split as a variable's text would be.
 */
final class ListPlaceholders {
  private ListPlaceholders() {}

  /** Whether merging a list may expand placeholders. */
  static boolean mayAppearIn(Merged list) {
    return list.contributors().stream()
        .anyMatch(
            node ->
                node instanceof ListNode layer
                    && (layer.form() == ListNode.Form.TEXT || layer.removesAny()));
  }

  static ListNode spread(Merged list, ListNode layer) {
    Shape shape = list.shape().element().holdsSecret() ? Shape.TEXT.asSecret() : Shape.TEXT;
    List<Node> items = new ArrayList<>();
    Tags tags = layer.tags();
    for (int i = 0; i < layer.items().size(); i++) {
      Node node = layer.items().get(i);
      Merged place = list.item(items.size(), shape);
      if (node instanceof ScalarNode first
          && Placeholders.appearIn(place.only(node))
          && (layer.input().kind().isTextOnly() || PlaceholderSyntax.isWhole(first.text()))) {
        // The reader has split at the commas within a fallback too.
        StringBuilder text = new StringBuilder(escaped(first));
        for (int open = opens(first); open > 0 && i + 1 < layer.items().size(); ) {
          ScalarNode next = (ScalarNode) layer.items().get(++i);
          text.append(',').append(escaped(next));
          open += opens(next);
        }
        int end = layer.items().get(i).end();
        Node joined =
            new ScalarNode(first.input(), first.start(), end, text.toString(), first.type());
        Node expanded = expand(place.only(joined.tagged(first.tags())), list.shape());
        items.addAll(expanded instanceof ListNode ? expanded.children() : List.of(expanded));
        tags =
            i == layer.items().size() - 1 && first.start() == layer.start()
                ? tags.or(expanded.tags())
                : tags;
      } else {
        items.add(node);
      }
    }
    return ListNode.at(layer, tags, items);
  }

  private static Node expand(Merged value, Shape list) {
    ScalarNode written = (ScalarNode) value.written().get(0);
    try {
      Node items = TextValues.list(List.of(written.as(value.text(), written.type())), list);
      // Either form keeps the result from being expanded again.
      return Secrets.goInto(value)
          ? Secrets.mark(items)
          : items.mapScalars(item -> item.as(item.text().replace("${", "$${"), item.type()));
    } catch (ConfigException e) {
      return new InvalidNode(e.diagnostics(), List.of(written));
    }
  }

  private static String escaped(ScalarNode item) {
    return item.input().kind().isTextOnly() ? item.text().replace(",", "\\,") : item.text();
  }

  /** How many more braces an item opens than it closes. */
  private static int opens(ScalarNode item) {
    return item.text().replace("}", "").length() - item.text().replace("{", "").length();
  }
}
