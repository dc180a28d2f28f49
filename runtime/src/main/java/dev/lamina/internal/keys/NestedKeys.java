package dev.lamina.internal.keys;

import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads {@code org: {acme: DEBUG}} as the one key {@code org.acme}, in a map of single values. */
public final class NestedKeys {
  /** The keys that were joined in the layers so far. */
  private final Set<String> joinedBelow = new LinkedHashSet<>();

  /**
   * A {@code !prefer} on a nested map unsets the lower keys under it, and a null the nested ones.
   */
  public List<Entry> join(List<Entry> written, Set<String> lowerKeys) {
    List<Entry> joined = new ArrayList<>();
    Map<String, Entry> unset = new LinkedHashMap<>();
    written.forEach(entry -> add(entry, lowerKeys, joined, unset));
    Set<String> asWritten = written.stream().map(Entry::key).collect(Collectors.toSet());
    for (Entry entry : joined) {
      unset.remove(entry.key());
      if (!asWritten.contains(entry.key())) {
        joinedBelow.add(entry.key());
      }
    }
    joined.addAll(unset.values());
    return joined;
  }

  private void add(
      Entry entry, Set<String> lowerKeys, List<Entry> joined, Map<String, Entry> unset) {
    if (entry.value() instanceof MapNode map && holdsKeys(map)) {
      if (map.tags().merge() == Tags.Merge.PREFER) {
        unsetUnder(entry, NullNode.at(map), lowerKeys, unset);
      }
      for (Entry inner : map.entries()) {
        String key = entry.key() + "." + inner.key();
        add(inner.as(key, inner.syntax(), inner.value()), lowerKeys, joined, unset);
      }
      return;
    }
    joined.add(entry);
    for (Node write : entry.value().apart()) {
      if (write instanceof NullNode) {
        unsetUnder(entry, write, joinedBelow, unset);
      }
    }
  }

  private static void unsetUnder(Entry entry, Node by, Set<String> keys, Map<String, Entry> unset) {
    keys.stream()
        .filter(key -> key.startsWith(entry.key() + "."))
        .forEach(key -> unset.put(key, entry.as(key, Entry.Syntax.NESTED, by)));
  }

  /** A value in braces, such as <code>{name}</code>, reads as a key with nothing after it. */
  private static boolean holdsKeys(MapNode map) {
    return (!map.entries().isEmpty() || map.tags().merge() != null)
        && map.children().stream()
            .noneMatch(value -> value instanceof NullNode unset && unset.isBare());
  }
}
