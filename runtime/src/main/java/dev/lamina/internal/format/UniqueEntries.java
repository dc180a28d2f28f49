package dev.lamina.internal.format;

import dev.lamina.internal.tree.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the entries of one map, and reports each key that is set twice. */
public final class UniqueEntries {
  private final Reading reading;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Entry> bySlot = new HashMap<>();

  public UniqueEntries(Reading reading) {
    this.reading = reading;
  }

  public void add(Entry entry) {
    Entry first = addIfAbsent(entry);
    if (first != null) {
      reading.report(Reading.duplicate(first, entry));
    }
  }

  /** Returns the entry that already has this key, if any, without reporting it. */
  public @Nullable Entry addIfAbsent(Entry entry) {
    Entry first = bySlot.putIfAbsent(entry.slot(), entry);
    if (first == null) {
      entries.add(entry);
    }
    return first;
  }

  /** The entries so far, in order. This is the list itself, not a copy. */
  public List<Entry> list() {
    return entries;
  }
}
