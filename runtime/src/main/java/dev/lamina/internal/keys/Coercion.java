package dev.lamina.internal.keys;

import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.syntax.CommaList;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns what a layer wrote into the form that the schema expects, before it is merged. Doing so
 * twice changes nothing.
 */
public final class Coercion {
  private Coercion() {}

  public static Node coerce(Node node, Shape shape, @Nullable Node below) {
    if (node instanceof ScalarNode scalar) {
      return shape.isScalar() ? argument(scalar, shape) : scalar(scalar, shape);
    }
    if (node instanceof MapNode map
        && (shape.kind() == Shape.Kind.LIST || shape.kind() == Shape.Kind.ANY)) {
      Node list = IndexedKeys.toList(map, shape, below instanceof ListNode);
      return list != null ? list : wrap(node, shape);
    }
    return node instanceof ListNode || node instanceof MapNode ? wrap(node, shape) : node;
  }

  /** A boolean never takes the next word. */
  private static Node argument(ScalarNode scalar, Shape shape) {
    if (scalar.type() == ScalarNode.Type.NEXT_WORD && shape.kind() == Shape.Kind.BOOLEAN) {
      return scalar.as("true", ScalarNode.Type.FLAG);
    }
    return scalar;
  }

  private static Node scalar(ScalarNode scalar, Shape shape) {
    Object object = scalar.object();
    if (object != null) {
      for (SectionShape section : shape.sections()) {
        Node unpacked = section.unpack(object, scalar);
        if (unpacked != null) {
          return shape.choice() == null
              ? unpacked
              : TypeKey.addTo((MapNode) unpacked, shape.choice(), section);
        }
      }
    }
    if (scalar.input().kind().isTextOnly()
        && (shape.kind() == Shape.Kind.LIST
            || (shape.kind() == Shape.Kind.ANY && !listTag(scalar).isEmpty()))) {
      return commaList(List.of(scalar));
    }
    return wrap(scalar, shape);
  }

  /** Applies {@code @OneOrMany} and {@code @Shorthand}. The merge tag moves to the wrapper. */
  private static Node wrap(Node node, Shape shape) {
    if (shape.policy().oneOrMany() && !(node instanceof ListNode)) {
      return ListNode.at(node, new Tags(node.tags().merge(), null), List.of(node));
    }
    Field shorthand =
        shape.section() == null || node instanceof MapNode ? null : shape.section().shorthand();
    if (shorthand == null) {
      return node;
    }
    return MapNode.at(
        node, new Tags(node.tags().merge(), null), List.of(Entry.at(node, shorthand.key(), node)));
  }

  /** The list that one text, or the repeats of one argument, stand for. */
  static ListNode commaList(List<ScalarNode> texts) {
    List<Node> items = new ArrayList<>();
    Tags tags = Tags.NONE;
    for (ScalarNode scalar : texts) {
      String tag = listTag(scalar);
      tags = tags.or(scalar.tags());
      if (!tag.isEmpty()) {
        tags =
            tags.or(new Tags(tag.equals("!prefer") ? Tags.Merge.PREFER : Tags.Merge.CONCAT, null));
      }
      if (tag.isEmpty() || !scalar.text().substring(tag.length()).strip().equals("[]")) {
        for (CommaList.Item item : CommaList.split(scalar.text(), tag.length())) {
          items.add(item(scalar, item));
        }
      }
    }
    ScalarNode first = texts.get(0);
    return ListNode.at(first, tags, items);
  }

  private static ScalarNode item(ScalarNode whole, CommaList.Item item) {
    // With quotes or escapes, offsets in the value are not offsets in the source.
    boolean verbatim = whole.end() - whole.start() == whole.text().length();
    return new ScalarNode(
        whole.input(),
        verbatim ? whole.start() + item.start() : whole.start(),
        verbatim ? whole.start() + item.end() : whole.end(),
        new Tags(null, whole.tags().interpretation()),
        item.text(),
        whole.type() == ScalarNode.Type.FLAG ? ScalarNode.Type.FLAG : ScalarNode.Type.STRING,
        null);
  }

  private static String listTag(ScalarNode scalar) {
    String text = scalar.text();
    String tag =
        text.startsWith("!prefer") ? "!prefer" : text.startsWith("!concat") ? "!concat" : "";
    return text.length() == tag.length() || text.charAt(tag.length()) == ' ' ? tag : "";
  }
}
