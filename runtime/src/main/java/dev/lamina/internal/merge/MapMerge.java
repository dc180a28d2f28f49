package dev.lamina.internal.merge;

import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Merges maps and sections key by key. */
final class MapMerge {
  private MapMerge() {}

  static Map<String, Merged> entries(Merged value) {
    SectionShape section = value.section();
    return section != null ? ofSection(value, section) : ofMap(value);
  }

  private static Map<String, Merged> ofSection(Merged value, SectionShape section) {
    Map<String, Merged> entries = new LinkedHashMap<>();
    if (value.shape().choice != null) {
      entries.put(Choice.KEY, value.typeKey());
    }
    for (Node node : value.contributors()) {
      for (Field field : FieldIndex.of((MapNode) node, section).order()) {
        if (!entries.containsKey(field.key())) {
          entries.put(field.key(), value.get(field.key()));
        }
      }
    }
    return entries;
  }

  private static Map<String, Merged> ofMap(Merged value) {
    int expected = ((MapNode) value.write(value.firstLive())).entries().size();
    Map<String, Merged> entries = new LinkedHashMap<>(expected * 4 / 3 + 4);
    MapKeys keys = null;
    for (int i = value.firstLive(); i < value.writes(); i++) {
      List<Entry> written = ((MapNode) value.write(i)).entries();
      if (value.shape().key != null || hasFlatKeys(written)) {
        keys = keys != null ? keys : new MapKeys(value);
        written = keys.resolve(written, entries.keySet());
      }
      for (Entry entry : written) {
        Merged fresh = value.child(entry.key(), value.shape().element());
        Merged earlier = entries.putIfAbsent(entry.key(), fresh);
        (earlier != null ? earlier : fresh).add(entry);
      }
    }
    return entries;
  }

  static boolean hasFlatKeys(List<Entry> entries) {
    for (Entry entry : entries) {
      if (entry.syntax().isFlat()) {
        return true;
      }
    }
    return false;
  }
}
