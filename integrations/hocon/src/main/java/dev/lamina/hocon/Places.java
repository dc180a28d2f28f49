package dev.lamina.hocon;

import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceInfo.Provenance;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where a value stands, and all that is in it.
 *
 * @param keys in the order in which they were written
 * @param names the substitutions that gave a single value
 */
record Places(SourceInfo place, Map<String, Key> keys, List<Places> items, Set<String> names) {
  /** It appends if its file only adds to it, as with {@code +=}. */
  record Key(SourceInfo place, Places value, boolean appends) {}

  Places(SourceInfo place) {
    this(place, Map.of(), List.of(), Set.of());
  }

  /** A single value that was worked out. Its place names what went in, which may be secret. */
  static Places built(FileSpan place, Collection<Provenance> ingredients, Set<String> names) {
    SourceInfo whole =
        ingredients.isEmpty()
            ? place
            : new SourceInfo.Concat(
                Stream.<SourceInfo>concat(Stream.of(place), ingredients.stream()).toList());
    return new Places(whole, Map.of(), List.of(), names);
  }
}
