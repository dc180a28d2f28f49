package dev.lamina.bind;

import dev.lamina.Glob;
import dev.lamina.internal.keys.TypeKey;
import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.syntax.EnumNames;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the arguments of a typed layer's setters into nodes. */
final class DraftValues {
  static final Tags REPLACES = new Tags(Tags.Merge.PREFER, null);

  private DraftValues() {}

  /** A value that replaces the inherited one, whatever the key's policy. */
  @SuppressWarnings("unchecked") // The generated setter has the type within the wrappers.
  static Node write(Property<?> property, Object value, Node place) {
    refuseNulls(property, value);
    Node node = ((Codec<Object>) property.type.codec.unwrapped()).write(value, place);
    return node instanceof ScalarNode && !property.type.shape.folds()
        ? node
        : node.withoutMergeTag().tagged(REPLACES);
  }

  /** A map's key, spelled as it is in a map that is set whole. */
  static String key(Property<?> property, Object key) {
    refuseNulls(property, key);
    if (key instanceof Enum<?> constant) {
      List<String> names =
          Stream.of(constant.getDeclaringClass().getEnumConstants()).map(Enum::name).toList();
      return EnumNames.canonical(names).get(names.indexOf(constant.name()));
    }
    return key instanceof Glob glob ? glob.pattern() : key.toString();
  }

  private static void refuseNulls(Property<?> property, @Nullable Object value) {
    if (value == null) {
      throw new NullPointerException(
          property.javaName + "(...) was given a null; leave out what the layer should not set");
    } else if (value instanceof Collection<?> items) {
      items.forEach(item -> refuseNulls(property, item));
    } else if (value instanceof Map<?, ?> map) {
      refuseNulls(property, map.keySet());
      refuseNulls(property, map.values());
    }
  }

  /** Marks secrets, numbers and booleans, for the views that have no schema to tell them by. */
  static Node finish(Node node, Shape shape) {
    if (shape.isSecret()) {
      return Secrets.mark(node);
    } else if (node instanceof ScalarNode scalar) {
      return scalar.as(scalar.text(), type(scalar, shape));
    } else if (node instanceof ListNode list) {
      return list.withItems(
          list.items().stream().map(item -> finish(item, shape.element())).toList());
    } else if (node instanceof MapNode map && shape.takesMap()) {
      SectionShape section = sectionOf(map, shape);
      List<Entry> entries = new ArrayList<>();
      for (Entry entry : map.entries()) {
        Field field = section == null ? null : section.find(entry.key());
        entries.add(
            entry.withValue(
                finish(entry.value(), field == null ? shape.element() : field.shape())));
      }
      // A subtype may give any text as its type. Then nothing tells which of its keys are secret.
      Node finished = MapNode.at(map, map.tags(), entries);
      return shape.choice() != null && section == null ? Secrets.mark(finished) : finished;
    }
    return node;
  }

  private static ScalarNode.Type type(ScalarNode scalar, Shape shape) {
    return switch (shape.kind()) {
      case BOOLEAN -> ScalarNode.Type.BOOLEAN;
      case NUMBER -> ScalarNode.Type.FLOAT;
      default -> scalar.type();
    };
  }

  private static @Nullable SectionShape sectionOf(MapNode map, Shape shape) {
    Entry named = TypeKey.entryIn(map);
    return shape.choice() != null && named != null && named.value() instanceof ScalarNode name
        ? shape.choice().named(name.text())
        : shape.section();
  }
}
