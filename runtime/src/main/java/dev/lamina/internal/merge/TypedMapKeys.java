package dev.lamina.internal.merge;

import dev.lamina.internal.keys.MapKeys;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.schema.ValueSemantics;
import dev.lamina.internal.tree.Entry;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Compares a map's keys by their Java type: two spellings of an enum constant are one key, and one
 * glob in two folders is two.
 */
final class TypedMapKeys extends MapKeys {
  private final Merged map;
  private final ValueSemantics type;
  private final Map<Object, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  private TypedMapKeys(Merged map, ValueSemantics type) {
    super(map.shape().element());
    this.map = map;
    this.type = type;
  }

  /** Unlike a constructor, this lets the verifier pass over the class until an app needs it. */
  static MapKeys keysOf(Merged map) {
    Shape key = map.shape().key();
    ValueSemantics type = key == null ? null : key.semantics();
    return type == null ? new MapKeys(map.shape().element()) : new TypedMapKeys(map, type);
  }

  @Override
  protected String canonical(String key, Entry entry) {
    Object identity = type.identity(MapMerge.key(map, key, entry));
    // A variable cannot spell a key, and has been matched to an inherited one already.
    if (identity == null || (entry.syntax() == Entry.Syntax.ENVIRONMENT && taken.contains(key))) {
      return key;
    }
    String name = names.get(identity);
    if (name == null) {
      Path folder = entry.input().folder();
      name = taken.contains(key) && folder != null ? folder.normalize() + "/" + key : key;
      names.put(identity, name);
      taken.add(name);
    }
    return name;
  }
}
