package dev.lamina.internal.merge;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.syntax.EnumNames;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The subtypes of a sealed interface, under the names that its {@code type} key takes. */
public record Choice(List<String> names, List<SectionShape> subtypes) {
  static final String KEY = "type";

  static boolean isKey(String key) {
    return key.equalsIgnoreCase(KEY);
  }

  /** The entry that names a map's subtype. Its value is invalid if the map has two. */
  static @Nullable Entry typeEntry(Node node) {
    Entry named = null;
    if (node instanceof MapNode map) {
      for (Entry entry : map.entries()) {
        if (isKey(entry.key())) {
          if (named != null) {
            return named.withValue(
                new InvalidNode(
                    List.of(KeyMessages.setTwice(named, entry)),
                    List.of(named.value(), entry.value())));
          }
          named = entry;
        }
      }
    }
    return named;
  }

  /** A subtype's keys, with the {@code type} key that selects it. */
  public Node withType(MapNode map, SectionShape subtype) {
    if (typeEntry(map) != null) {
      return map;
    }
    String name = names.get(subtypes.indexOf(subtype));
    List<Entry> entries = new ArrayList<>(map.entries());
    entries.add(
        0,
        Coercion.entry(
            KEY,
            new ScalarNode(map.input(), map.start(), map.end(), name, ScalarNode.Type.STRING)));
    return new MapNode(map.input(), map.start(), map.end(), map.tags(), entries);
  }

  /** The subtype that a {@code type} key selects, or null if it selects none. */
  @Nullable SectionShape select(Merged type) {
    if (!(type.winner() instanceof ScalarNode)) {
      return null;
    }
    try {
      int index = EnumNames.indexOf(type.text(), names);
      return index < 0 ? null : subtypes.get(index);
    } catch (ConfigException unresolvedPlaceholder) {
      // Reading the type key itself reports it.
      return null;
    }
  }
}
