package dev.lamina.internal.format.yaml;

import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.ScalarNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * A {@code <<} in a map.
 *
 * @param position how many of the map's own keys stand before it
 */
record MergeKey(ScalarNode key, int position, List<MapNode> sources) {
  /** The map's own keys win, and then the first source. Keys stay where they first appear. */
  List<Entry> applyTo(List<Entry> own) {
    Map<String, Entry> merged = new LinkedHashMap<>();
    for (Entry entry : own.subList(0, position)) {
      merged.put(entry.key(), entry);
    }
    for (MapNode source : sources) {
      for (Entry entry : source.entries()) {
        merged.putIfAbsent(entry.key(), entry);
      }
    }
    for (Entry entry : own.subList(position, own.size())) {
      merged.put(entry.key(), entry);
    }
    return new ArrayList<>(merged.values());
  }

  /** In quotes, {@code "<<"} is an ordinary key. */
  static boolean matches(Event event) {
    if (!(event instanceof ScalarEvent key) || !key.getValue().equals("<<")) {
      return false;
    }
    return key.getTag().isEmpty()
        ? key.isPlain()
        : key.getTag().get().equals(YamlTags.STANDARD + "merge");
  }
}
