package dev.lamina.internal.keys;

import dev.lamina.internal.schema.Choice;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The key that names the subtype of a sealed interface. */
public final class TypeKey {
  public static final String NAME = "type";

  private TypeKey() {}

  public static boolean matches(String key) {
    return key.equalsIgnoreCase(NAME);
  }

  /** The entry that names a map's subtype. Its value is invalid if the map has two. */
  public static @Nullable Entry entryIn(Node node) {
    Entry named = null;
    if (node instanceof MapNode map) {
      for (Entry entry : map.entries()) {
        if (matches(entry.key())) {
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
  public static Node addTo(MapNode map, Choice choice, SectionShape subtype) {
    if (entryIn(map) != null) {
      return map;
    }
    String name = choice.names().get(choice.subtypes().indexOf(subtype));
    List<Entry> entries = new ArrayList<>(map.entries());
    entries.add(
        0,
        Entry.at(
            map,
            NAME,
            new ScalarNode(map.input(), map.start(), map.end(), name, ScalarNode.Type.STRING)));
    return MapNode.at(map, map.tags(), entries);
  }
}
