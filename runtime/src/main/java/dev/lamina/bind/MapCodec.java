package dev.lamina.bind;

import dev.lamina.internal.merge.MapMerge;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.Audit;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@code Map}, which keeps the order of its keys and drops the entries that a null unsets. */
final class MapCodec<K, V> extends Codec<Map<K, V>> {
  private final Type<K> key;
  private final Type<V> value;

  MapCodec(Type<K> key, Type<V> value) {
    this.key = key;
    this.value = value;
  }

  @Override
  String expected() {
    return "a map";
  }

  @Override
  boolean readsAbsent() {
    return true;
  }

  @Override
  Type<V> element() {
    return value;
  }

  @Override
  @Nullable Map<K, V> read(Merged map, Findings findings) {
    if (map.isSet() && !(map.winner() instanceof MapNode)) {
      return findings.fail(ValueMessages.invalid(map, expected()));
    }
    int before = findings.failures();
    Map<String, Merged> merged = map.entries();
    Map<K, V> entries = new LinkedHashMap<>(merged.size() * 4 / 3 + 1);
    int firstFinding = findings.size();
    Merged defaults = map.entryDefaults();
    if (findings.deep && defaults != null) {
      EntryDefaultFaults.check(value, defaults, findings);
    }
    for (Merged entry : merged.values()) {
      if (entry.isSet()) {
        entries.put(readKey(map, entry, findings), value.read(entry, findings));
      } else if (findings.deep) {
        Audit.local(entry, findings.found());
      }
    }
    if (defaults != null && findings.size() > firstFinding) {
      EntryDefaultFaults.dropInherited(
          findings.found().subList(firstFinding, findings.size()), defaults);
    }
    return findings.failures() > before ? null : Collections.unmodifiableMap(entries);
  }

  @SuppressWarnings("unchecked") // Plain text means that K is String.
  @Nullable K readKey(Merged map, Merged entry, Findings findings) {
    Entry written = Objects.requireNonNull(entry.entry());
    return key.isPlainText()
        ? (K) entry.key()
        : key.read(MapMerge.key(map, written.key(), written), findings);
  }

  @Override
  Node write(Map<K, V> map, Node place) {
    List<Entry> entries = new ArrayList<>();
    for (Map.Entry<K, V> entry : map.entrySet()) {
      String text = ((ScalarNode) key.codec.write(entry.getKey(), place)).text();
      entries.add(Entry.at(place, text, value.codec.write(entry.getValue(), place)));
    }
    return MapNode.at(place, Tags.NONE, entries);
  }

  @Override
  Object identity(Map<K, V> map) {
    Map<Object, Object> identities = new HashMap<>();
    map.forEach((k, v) -> identities.put(key.codec.identity(k), value.codec.identity(v)));
    return identities;
  }
}
