package dev.lamina.internal.merge;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.keys.FieldIndex;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.StackedNode;
import dev.lamina.internal.tree.Tags;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * Merges a value's nodes ahead of time, into a node that merges with any other layers as they would
 * have.
 *
 * <p>What was overridden stays underneath, in a {@link StackedNode}. That keeps its origin, and it
 * is how the result remembers that it was reset.
 */
public final class Flattener {
  private Flattener() {}

  /** A layer whose root is this map. */
  public static Tree layer(Merged map) {
    List<Input> inputs = new ArrayList<>();
    List<Diagnostic> warnings = new ArrayList<>();
    List<Entry> passedOver = new ArrayList<>();
    StringJoiner name = new StringJoiner(" + ");
    for (Tree tree : map.resolution().stack().trees()) {
      inputs.addAll(tree.inputs());
      warnings.addAll(tree.warnings());
      passedOver.addAll(tree.passedOver());
      name.add(tree.name());
    }
    SourceInfo nowhere =
        new SourceInfo.Provenance(SourceInfo.Provenance.Kind.CODE, name.toString());
    Node root =
        map.isSet()
            ? flatten(map)
            : MapNode.empty(new Input(name.toString(), Input.Kind.CODE, nowhere, null));
    boolean whole = map.parent() == null;
    return new Tree(
        whole ? name.toString() : map.path(),
        whole ? root : topMaps(root),
        inputs,
        whole ? warnings : List.of(),
        whole ? passedOver : List.of());
  }

  /**
   * A layer's root holds only maps, and a tag that replaced this key's lower values is not meant
   * for a whole configuration.
   */
  private static Node topMaps(Node flattened) {

    List<Node> maps = new ArrayList<>();
    for (Node node : flattened.apart()) {
      if (!(node instanceof MapNode) || node.tags().merge() == Tags.Merge.PREFER) {
        maps.clear();
      }
      if (node instanceof MapNode map) {
        maps.add(MapNode.at(map, Tags.NONE, map.entries()));
      }
    }
    return StackedNode.of(maps);
  }

  /** The value must have been written by some layer. */
  public static Node flatten(Merged value) {
    if (!value.parts().isEmpty() || value.rule() == Rule.EMPTY_PLACEHOLDER) {
      // The top node is a result, and is worked out again: a merger may not be associative, and
      // other layers may fill the placeholder.
      return StackedNode.of(value.discarded());
    }
    List<Node> result = new ArrayList<>(value.discarded());
    List<Node> run = new ArrayList<>();
    for (Node node : value.contributors()) {
      if (standsAlone(value, node)) {
        flush(value, run, result);
        result.add(node);
      } else {
        run.add(node);
      }
    }
    flush(value, run, result);
    return StackedNode.of(result);
  }

  /**
   * Whether a node's effect depends on what lies below, or its keys have something to report as
   * written.
   */
  private static boolean standsAlone(Merged value, Node node) {
    Shape shape = value.shape();
    if (node instanceof ListNode list) {
      return list.form() != ListNode.Form.ITEMS || list.items().isEmpty() || list.removesAny();
    }
    if (!(node instanceof MapNode map)
        || shape.choice() != null
        || shape.policy().entryDefaults() != null
        || shape.isPrefix()) {
      return true;
    }
    if (shape.section() == null) {
      return shape.key() != null
          || map.entries().stream()
              .anyMatch(entry -> entry.syntax().isFlat() || entry.key().contains("."))
          || MapMerge.nestsSingleValues(shape, map.entries())
          || (MapMerge.holdsUntypedValues(shape)
              && map.children().stream().anyMatch(child -> !(child instanceof ScalarNode)));
    }
    return !FieldIndex.of(map, shape.section()).notes().isEmpty()
        || Rule.holdsResetValue(shape, node);
  }

  private static void flush(Merged value, List<Node> run, List<Node> result) {
    if (run.size() == 1) {
      result.add(run.get(0));
    } else if (!run.isEmpty()) {
      result.add(join(value, run));
    }
    run.clear();
  }

  private static Node join(Merged value, List<Node> run) {
    Node top = run.get(run.size() - 1);
    Tags tags = new Tags(run.get(0).tags().merge(), null);
    if (top instanceof ListNode) {
      return ListNode.at(top, tags, run.stream().flatMap(list -> list.children().stream()).toList())
          .joining(History.asWritten(run));
    }
    List<Entry> entries = new ArrayList<>();
    for (Map.Entry<String, Merged> child : value.only(StackedNode.of(run)).entries().entrySet()) {
      Entry key = Objects.requireNonNull(child.getValue().entry());
      Entry.Syntax syntax = key.syntax().isFlat() ? Entry.Syntax.NESTED : key.syntax();
      entries.add(key.as(child.getKey(), syntax, flatten(child.getValue())));
    }
    return MapNode.at(top, tags, entries).joining(History.asWritten(run));
  }
}
