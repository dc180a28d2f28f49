package dev.lamina.etcd;

import dev.lamina.spi.LayerSource;
import dev.lamina.spi.LayerWriter;
import io.etcd.jetcd.KeyValue;
import io.etcd.jetcd.watch.WatchEvent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The keys under a prefix, as they all were at one revision. It is immutable. */
final class Snapshot {
  private final Prefix prefix;
  private final long revision;

  /** By their bytes, one to a char, which sorts them as etcd does. */
  private final SortedMap<String, KeyValue> keys;

  private Snapshot(Prefix prefix, long revision, SortedMap<String, KeyValue> keys) {
    this.prefix = prefix;
    this.revision = revision;
    this.keys = keys;
  }

  static Snapshot of(Prefix prefix, long revision, List<KeyValue> found) {
    SortedMap<String, KeyValue> keys = new TreeMap<>();
    found.forEach(key -> keys.put(id(key), key));
    return new Snapshot(prefix, revision, keys);
  }

  private static String id(KeyValue key) {
    return key.getKey().toString(StandardCharsets.ISO_8859_1);
  }

  long revision() {
    return revision;
  }

  int size() {
    return keys.size();
  }

  /**
   * The keys after one reply of a watch, which holds whole revisions in order.
   *
   * @return this if the events are old news; null if they show that an earlier one was lost
   */
  @Nullable Snapshot after(List<WatchEvent> events) {
    SortedMap<String, KeyValue> next = new TreeMap<>(keys);
    long last = revision;
    for (WatchEvent event : events) {
      KeyValue key = event.getKeyValue();
      if (key.getModRevision() > revision) {
        if (!apply(event.getEventType(), key, next)) {
          return null;
        }
        last = key.getModRevision();
      }
    }
    return last == revision ? this : new Snapshot(prefix, last, next);
  }

  /** Whether the event follows from what was there: etcd counts each key's versions from 1. */
  private static boolean apply(
      WatchEvent.EventType type, KeyValue key, SortedMap<String, KeyValue> keys) {
    if (type == WatchEvent.EventType.DELETE) {
      return keys.remove(id(key)) != null;
    }
    KeyValue before = keys.put(id(key), key);
    return type == WatchEvent.EventType.PUT
        && key.getVersion() == (before == null ? 1 : before.getVersion() + 1);
  }

  /** Whether both give the same layers, with the same origins. */
  boolean holdsTheSameAs(Snapshot other) {
    return size() == other.size()
        && keys.entrySet().stream()
            .allMatch(
                own -> {
                  KeyValue theirs = other.keys.get(own.getKey());
                  return theirs != null
                      && theirs.getModRevision() == own.getValue().getModRevision()
                      && theirs.getValue().equals(own.getValue().getValue());
                });
  }

  /** Gives the files in key order, then one layer of all other keys. */
  void writeTo(LayerSource.Output layers) {
    List<Consumer<LayerWriter>> values = new ArrayList<>();
    for (KeyValue entry : keys.values()) {
      String key = entry.getKey().toString(StandardCharsets.UTF_8);
      String name = prefix.nameOf(key);
      byte[] content = entry.getValue().getBytes();
      // Some tools make an empty key to stand for a folder.
      boolean folder = content.length == 0 && (name.isEmpty() || name.endsWith("/"));
      if (!folder && !isHidden(name)) {
        String shownAs = "etcd:" + key + "@" + entry.getModRevision();
        if (!layers.addFile(name, shownAs, content)) {
          values.add(out -> out.keyFile(name, shownAs, content));
        }
      }
    }
    // The error for a missing value lists the layers, so a mistyped prefix shows there.
    LayerWriter top = layers.add(prefix.shownAs() + (keys.isEmpty() ? " (no keys)" : ""));
    values.forEach(value -> value.accept(top));
  }

  /** As in a key-per-file folder, but for the files whose proper names start with a dot. */
  private static boolean isHidden(String name) {
    int last = name.lastIndexOf('/') + 1;
    boolean envFile = (name + ".").startsWith(".env.", last);
    String checked = envFile ? name.substring(0, last) : name;
    return checked.startsWith(".") || checked.contains("/.");
  }
}
