package dev.lamina.internal.format;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the entries of one map, and reports each key that is set twice. */
public final class UniqueEntries {
  /** Most maps are this small, and for them a search is faster than an index. */
  private static final int MAX_SEARCHED = 12;

  private final Reading reading;
  private final List<Entry> entries = new ArrayList<>();
  private @Nullable Map<String, Entry> index;

  public UniqueEntries(Reading reading) {
    this.reading = reading;
  }

  public void add(Entry entry) {
    Entry first = addIfAbsent(entry);
    if (first != null) {
      reading.report(duplicate(first, entry));
    }
  }

  /** Returns the entry that already has this key, if any, without reporting it. */
  private @Nullable Entry addIfAbsent(Entry entry) {
    Entry first = index == null ? search(entry.slot()) : index.putIfAbsent(entry.slot(), entry);
    if (first != null) {
      return first;
    }
    entries.add(entry);
    if (index == null && entries.size() > MAX_SEARCHED) {
      index = new HashMap<>();
      for (Entry each : entries) {
        index.put(each.slot(), each);
      }
    }
    return null;
  }

  /** The entries so far, in order. This is the list itself, not a copy. */
  public List<Entry> list() {
    return entries;
  }

  /** The error for a key that its map already has. */
  public static Diagnostic duplicate(Entry first, Entry second) {
    Diagnostic twice =
        DiagnosticCode.DUPLICATE_KEY
            .error("the key " + Escapes.quote(second.key()) + " is set twice", second.source())
            .withRelated("first set here", first.source());
    return second.source().text().matches("-\\w.*")
        ? twice.withDetail("if these are the items of a list, put a space after each dash")
        : twice;
  }

  private @Nullable Entry search(String key) {
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).slot().equals(key)) {
        return entries.get(i);
      }
    }
    return null;
  }
}
