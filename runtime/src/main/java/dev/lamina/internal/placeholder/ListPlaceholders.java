package dev.lamina.internal.placeholder;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.syntax.CommaList;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import java.util.ArrayList;
import java.util.List;

/**
 * In a list that is written as one text, such as {@code hosts=${HOSTS:-a,b}}, commas separate the
 * items once placeholders are expanded.
 */
final class ListPlaceholders {
  private ListPlaceholders() {}

  /** Whether merging a list may expand placeholders. */
  static boolean mayAppearIn(Merged list) {
    return list.contributors().stream()
        .anyMatch(
            node ->
                node.input().kind().isTextOnly()
                    && node instanceof ListNode layer
                    && !layer.items().isEmpty()
                    && liesIn(layer, layer.items().get(0)));
  }

  /** One layer's items. */
  static List<Node> items(Merged list, ListNode layer) {
    if (!layer.input().kind().isTextOnly() || layer.indexes() != null) {
      return layer.items();
    }
    Shape shape = list.shape().element().isSecret() ? Shape.TEXT.asSecret() : Shape.TEXT;
    List<Node> items = new ArrayList<>();
    for (int i = 0; i < layer.items().size(); i++) {
      Node node = layer.items().get(i);
      Merged place = list.item(items.size(), shape);
      if (node instanceof ScalarNode first
          && liesIn(layer, node)
          && Placeholders.appearIn(place.only(node))) {
        StringBuilder text = new StringBuilder(escaped(first));
        for (int open = opens(first); open > 0 && i + 1 < layer.items().size(); ) {
          ScalarNode next = (ScalarNode) layer.items().get(++i);
          text.append(',').append(escaped(next));
          open += opens(next);
        }
        int end = layer.items().get(i).end();
        Node joined =
            new ScalarNode(first.input(), first.start(), end, text.toString(), first.type());
        addExpanded(place.only(joined.tagged(first.tags())), items);
      } else {
        items.add(node);
      }
    }
    return items;
  }

  /** Items that have keys of their own, such as {@code hosts[0]}, lie elsewhere. */
  private static boolean liesIn(ListNode layer, Node item) {
    return item instanceof ScalarNode && layer.start() <= item.start() && item.end() <= layer.end();
  }

  private static void addExpanded(Merged value, List<Node> items) {
    ScalarNode written = (ScalarNode) value.written().get(0);
    try {
      String text = value.text();
      boolean secret = Secrets.goInto(value);
      for (CommaList.Item item : CommaList.split(text, 0)) {
        // Either form keeps the result from being expanded again.
        items.add(
            secret
                ? written.as(item.text(), ScalarNode.Type.SECRET)
                : written.as(item.text().replace("${", "$${"), written.type()));
      }
    } catch (ConfigException e) {
      items.add(new InvalidNode(e.diagnostics(), List.of(written)));
    }
  }

  private static String escaped(ScalarNode item) {
    return item.text().replace(",", "\\,");
  }

  /** How many more braces an item opens than it closes. */
  private static int opens(ScalarNode item) {
    return item.text().replace("}", "").length() - item.text().replace("{", "").length();
  }
}
