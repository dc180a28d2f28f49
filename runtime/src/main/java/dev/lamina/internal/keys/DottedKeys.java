package dev.lamina.internal.keys;

import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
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
    List<Entry> entries = new ArrayList<>();
    for (Entry entry : written) {
      if (entry.syntax() != Entry.Syntax.NESTED || lowerKeys.contains(entry.key())) {
        entries.add(entry);
      } else if (entry.key().contains(".") && nests(below, entry.key())) {
        entries.add(entry.as(entry.key(), Entry.Syntax.DOTTED, entry.value()));
      } else {
        lift(entry, entry.key(), lowerKeys, entries, entries);
      }
    }
    return entries;
  }

  private static boolean nests(List<Node> writes, String path) {
    int dot = path.indexOf('.');
    String head = dot < 0 ? path : path.substring(0, dot);
    for (Node write : writes) {
      for (Entry entry : write instanceof MapNode map ? map.entries() : List.<Entry>of()) {
        if (entry.key().equals(head)
            && (dot < 0 || nests(entry.value().apart(), path.substring(dot + 1)))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Moves what has the path of a dotted key to the top, and keeps the rest where it is. */
  private static void lift(
      Entry entry, String path, Set<String> lowerKeys, List<Entry> top, List<Entry> kept) {
    if (lowerKeys.contains(path)) {
      top.add(entry.as(path, Entry.Syntax.NESTED, entry.value()));
    } else if (entry.value() instanceof MapNode map && anyStartsWith(lowerKeys, path + ".")) {
      List<Entry> rest = new ArrayList<>();
      for (Entry inner : map.entries()) {
        lift(inner, path + "." + inner.key(), lowerKeys, top, rest);
      }
      if (!rest.isEmpty() || map.entries().isEmpty()) {
        kept.add(entry.withValue(MapNode.at(map, map.tags(), rest)));
      }
    } else {
      kept.add(entry);
    }
  }

  private static boolean anyStartsWith(Set<String> keys, String prefix) {
    for (String key : keys) {
      if (key.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
