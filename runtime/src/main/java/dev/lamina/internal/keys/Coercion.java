package dev.lamina.internal.keys;

import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tags;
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
      return shape.isScalar() ? single(scalar, shape) : scalar(scalar, shape);
    }
    if (node instanceof MapNode map
        && (shape.kind() == Shape.Kind.LIST || shape.kind() == Shape.Kind.ANY)) {
      Node list = IndexedKeys.toList(map, shape, below instanceof ListNode);
      return list != null ? list : wrap(node, shape);
    }
    return node instanceof ListNode || node instanceof MapNode ? wrap(node, shape) : node;
  }

  private static Node single(ScalarNode scalar, Shape shape) {
    String text = scalar.text();
    // A boolean takes the word after its argument only if that can be nothing else.
    if (scalar.type() == ScalarNode.Type.NEXT_WORD
        && shape.kind() == Shape.Kind.BOOLEAN
        && !text.equalsIgnoreCase("true")
        && !text.equalsIgnoreCase("false")) {
      return scalar.as("true", ScalarNode.Type.FLAG);
    }
    if (!text.isEmpty() || !shape.refusesEmpty()) {
      return scalar;
    }
    // "--proxy=" may be meant to unset, or be a shell variable that was not set, so it is refused.
    if (scalar.input().kind() == Input.Kind.ARGUMENTS) {
      return InvalidNode.of(KeyMessages.emptyArgument(scalar), scalar);
    }
    return scalar.input().kind() == Input.Kind.PROPERTIES ? NullNode.at(scalar) : scalar;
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
    if (scalar.input().kind().isTextOnly()) {
      if (shape.kind() == Shape.Kind.LIST
          || (shape.kind() == Shape.Kind.ANY && isTaggedAsAList(scalar))) {
        return TextValues.list(List.of(scalar), shape);
      }
      Node map = shape.takesMap() ? TextValues.map(scalar) : null;
      if (map != null) {
        return map;
      }
    }
    return wrap(scalar, shape);
  }

  private static boolean isTaggedAsAList(ScalarNode scalar) {
    return scalar.tags().removes()
        || (scalar.text().startsWith("!")
            && TextValues.isTagged(scalar)
            && !TextValues.isMap(scalar));
  }

  /** Applies {@code @OneOrMany} and {@code @Shorthand}. The merge tag moves to the wrapper. */
  private static Node wrap(Node node, Shape shape) {
    if (shape.policy().oneOrMany() && !(node instanceof ListNode)) {
      return ListNode.ofText(node, new Tags(node.tags().merge(), null), List.of(node));
    }
    Field shorthand =
        shape.section() == null || node instanceof MapNode ? null : shape.section().shorthand();
    if (shorthand == null) {
      return node;
    }
    return MapNode.at(
        node,
        node.tags().removes() ? Tags.NONE : new Tags(node.tags().merge(), null),
        List.of(Entry.at(node, shorthand.key(), node)));
  }
}
