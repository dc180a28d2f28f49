package dev.lamina.internal.keys;

import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads {@code org: {acme: DEBUG}} as the one key {@code org.acme}, in a map of single values. */
public final class NestedKeys {
  private NestedKeys() {}

  /** A {@code !prefer} on a nested map unsets the lower keys under it. */
  public static List<Entry> join(List<Entry> written, Set<String> lowerKeys) {
    List<Entry> joined = new ArrayList<>();
    Map<String, Entry> unset = new LinkedHashMap<>();
    written.forEach(entry -> add(entry, lowerKeys, joined, unset));
    joined.forEach(entry -> unset.remove(entry.key()));
    joined.addAll(unset.values());
    return joined;
  }

  private static void add(
      Entry entry, Set<String> lowerKeys, List<Entry> joined, Map<String, Entry> unset) {
    if (!(entry.value() instanceof MapNode map) || !holdsKeys(map)) {
      joined.add(entry);
      return;
    }
    String prefix = entry.key() + ".";
    if (map.tags().merge() == Tags.Merge.PREFER) {
      lowerKeys.stream()
          .filter(key -> key.startsWith(prefix))
          .forEach(key -> unset.put(key, entry.as(key, Entry.Syntax.NESTED, NullNode.at(map))));
    }
    for (Entry inner : map.entries()) {
      add(inner.as(prefix + inner.key(), inner.syntax(), inner.value()), lowerKeys, joined, unset);
    }
  }

  /** A value in braces, such as <code>{name}</code>, reads as a key with nothing after it. */
  private static boolean holdsKeys(MapNode map) {
    return (!map.entries().isEmpty() || map.tags().merge() != null)
        && map.children().stream()
            .noneMatch(value -> value instanceof NullNode unset && unset.isBare());
  }
}
