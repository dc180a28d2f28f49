package dev.lamina.internal.keys;

import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.StackedNode;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Picks from a layer's map what it says of one path, in any spelling, where no schema describes the
 * keys. The result is plainly nested, so that it merges with other layers' by the usual rules.
 */
public final class PathSelection {
  /** A map's entries by the letters and digits of their keys. */
  private record Index(Map<String, List<Entry>> entries) {}

  private PathSelection() {}

  /** The node with nothing but the path left in its maps. */
  public static Node select(Node node, List<String> path) {
    return StackedNode.of(
        node.apart().stream()
            .map(
                write -> write instanceof MapNode map && !path.isEmpty() ? inMap(map, path) : write)
            .toList());
  }

  private static Node inMap(MapNode map, List<String> path) {
    Index index =
        map.memo()
            .once(
                Index.class,
                () ->
                    new Index(
                        map.entries().stream()
                            .collect(Collectors.groupingBy(entry -> KeyNames.loose(entry.key())))));
    List<Node> writes = new ArrayList<>();
    for (int taken = 1; taken <= path.size(); taken++) {
      String head = String.join(".", path.subList(0, taken));
      for (Entry entry :
          best(index.entries().getOrDefault(KeyNames.loose(head), List.of()), head)) {
        // In properties, a=1 and a.b=2 are two keys, and neither replaces the other.
        boolean inline = taken < path.size() && TextValues.isMap(entry.value());
        if (taken == path.size() || !entry.syntax().isFlat() || inline) {
          Node value = inline ? TextValues.map((ScalarNode) entry.value()) : entry.value();
          Node inner =
              select(
                  Objects.requireNonNullElse(value, entry.value()),
                  path.subList(taken, path.size()));
          writes.add(nest(inner, path.subList(1, taken)));
        }
      }
    }
    return MapNode.at(
        map,
        map.tags(),
        writes.isEmpty() ? List.of() : List.of(Entry.at(map, path.get(0), StackedNode.of(writes))));
  }

  /** The entry of exactly this key, or else those that spell it another way. */
  private static List<Entry> best(List<Entry> alike, String key) {
    List<Entry> exact = alike.stream().filter(entry -> entry.key().equals(key)).toList();
    return !exact.isEmpty() ? exact : alike.stream().filter(entry -> spells(entry, key)).toList();
  }

  private static boolean spells(Entry entry, String key) {
    String dotted =
        entry.key().replace("\"", "").replace("]", "").replace(".[", ".").replace('[', '.');
    return entry.syntax() == Entry.Syntax.ENVIRONMENT
        || entry.input().kind() == Input.Kind.MOUNT
        || KeyNames.relaxed(dotted).equals(KeyNames.relaxed(key));
  }

  private static Node nest(Node value, List<String> keys) {
    Node nested = value;
    for (int i = keys.size() - 1; i >= 0; i--) {
      nested = MapNode.at(value, Tags.NONE, List.of(Entry.at(value, keys.get(i), nested)));
    }
    return nested;
  }
}
