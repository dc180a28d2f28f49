package dev.lamina.internal.merge;

import dev.lamina.internal.tree.MapNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays one entry of a map, merged over all layers, beneath each of the others. */
final class EntryDefaults {
  private EntryDefaults() {}

  /** Changes the entries, and returns the one that it took out of them. */
  static @Nullable Merged apply(Merged map, Map<String, Merged> entries) {
    Merged defaults = entries.get(map.shape().policy().entryDefaults());
    if (defaults == null || (defaults.isSet() && !(defaults.winner() instanceof MapNode))) {
      // What is no map stays an entry, and fails as one.
      return null;
    }
    entries.remove(map.shape().policy().entryDefaults());
    if (defaults.isSet()) {
      entries.replaceAll(
          (key, entry) -> entry.winner() instanceof MapNode ? entry.over(defaults) : entry);
    }
    return defaults;
  }
}
