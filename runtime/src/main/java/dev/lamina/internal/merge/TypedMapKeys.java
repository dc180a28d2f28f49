package dev.lamina.internal.merge;

import dev.lamina.internal.keys.MapKeys;
import dev.lamina.internal.schema.ValueSemantics;
import dev.lamina.internal.tree.Entry;
import java.util.HashMap;
import java.util.Map;

/** Joins the keys that are one to their Java type, such as two spellings of an enum constant. */
final class TypedMapKeys extends MapKeys {
  private final Merged map;
  private final ValueSemantics type;
  private final Map<Object, String> firstSpellings = new HashMap<>();

  TypedMapKeys(Merged map, ValueSemantics type) {
    super(map.shape().element());
    this.map = map;
    this.type = type;
  }

  @Override
  protected String canonical(String key, Entry entry) {
    Object identity = type.identity(MapMerge.key(map, key, entry));
    String first = identity == null ? null : firstSpellings.putIfAbsent(identity, key);
    return first == null ? key : first;
  }
}
