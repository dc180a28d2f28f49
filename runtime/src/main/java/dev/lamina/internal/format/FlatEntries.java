package dev.lamina.internal.format;

import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.MapNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers a file of flat keys, where a key that is set again warns and the last value wins. */
public final class FlatEntries {
  private final Reading reading;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private String previousKey = "";

  public FlatEntries(Reading reading) {
    this.reading = reading;
    reading.count(1, 0, 0);
  }

  public void add(Entry entry) {
    checkLimits(entry);
    Entry earlier = entries.put(entry.slot(), entry);
    if (earlier != null) {
      String spelling = entry.input().spelling();
      String key = Escapes.quote(spelling == null ? entry.key() : spelling);
      reading.report(
          DiagnosticCode.DUPLICATE_KEY
              .warning("the key " + key + " is set twice, and the last value wins", entry.source())
              .withRelated("set earlier here", earlier.source()));
    }
  }

  /** The root of the file. */
  public MapNode toMap() {
    if (entries.isEmpty()) {
      return MapNode.empty(reading.input());
    }
    List<Entry> list = new ArrayList<>(entries.values());
    int start = reading.text().length();
    int end = 0;
    for (Entry entry : list) {
      start = Math.min(start, entry.start());
      end = Math.max(end, entry.value().end());
    }
    return new MapNode(reading.input(), start, end, list);
  }

  /**
   * Each segment of a key can become a map or list once the key is split. Those that it shares with
   * the key above have been counted.
   */
  private void checkLimits(Entry entry) {
    String key = entry.key();
    boolean dotted = entry.syntax() == Entry.Syntax.DOTTED;
    boolean shared = true;
    int segments = 1;
    int added = 1;
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      shared = shared && i < previousKey.length() && previousKey.charAt(i) == c;
      if (dotted ? c == '.' || c == '[' : c == '_' && !key.startsWith("_", i + 1)) {
        segments++;
        added += shared ? 0 : 1;
      }
    }
    reading.checkDepth(segments, entry.start(), entry.end());
    reading.count(added, entry.start(), entry.end());
    previousKey = key;
  }
}
