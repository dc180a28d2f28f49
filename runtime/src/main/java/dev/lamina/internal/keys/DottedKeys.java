package dev.lamina.internal.keys;

import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.StackedNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * In a map of untyped values, {@code max.block.ms} may be one key or three. A layer that overrides
 * it in the other form, as TOML's dotted keys do, is read in the form of the layers below.
 */
public final class DottedKeys {
  private DottedKeys() {}

  public static List<Entry> asBelow(List<Entry> written, List<Node> below, Set<String> lowerKeys) {
    List<String> dotted = lowerKeys.stream().filter(key -> key.contains(".")).toList();
    List<Entry> entries = new ArrayList<>();
    for (Entry entry : written) {
      if (entry.syntax() != Entry.Syntax.NESTED) {
        entries.add(entry);
      } else if (!lowerKeys.contains(entry.key())
          && entry.key().contains(".")
          && below.stream().anyMatch(map -> nests(map, entry.key()))) {
        entries.add(entry.as(entry.key(), Entry.Syntax.DOTTED, entry.value()));
      } else if (lowerKeys.contains(entry.key())) {
        entries.add(entry);
      } else {
        lift(entry, entry.key(), dotted, entries, entries);
      }
    }
    return entries;
  }

  private static boolean nests(Node node, String path) {
    int dot = path.indexOf('.');
    String head = dot < 0 ? path : path.substring(0, dot);
    return StackedNode.apart(node).stream()
        .flatMap(
            write -> (write instanceof MapNode map ? map.entries() : List.<Entry>of()).stream())
        .filter(entry -> entry.key().equals(head))
        .anyMatch(entry -> dot < 0 || nests(entry.value(), path.substring(dot + 1)));
  }

  /** Moves what has the path of a dotted key to the top, and keeps the rest where it is. */
  private static void lift(
      Entry entry, String path, List<String> dotted, List<Entry> top, List<Entry> kept) {
    if (dotted.contains(path)) {
      top.add(entry.as(path, Entry.Syntax.NESTED, entry.value()));
    } else if (entry.value() instanceof MapNode map
        && dotted.stream().anyMatch(key -> key.startsWith(path + "."))) {
      List<Entry> rest = new ArrayList<>();
      map.entries().forEach(inner -> lift(inner, path + "." + inner.key(), dotted, top, rest));
      if (!rest.isEmpty() || map.entries().isEmpty()) {
        kept.add(entry.withValue(MapNode.at(map, map.tags(), rest)));
      }
    } else {
      kept.add(entry);
    }
  }
}
