package dev.lamina.internal.keys;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.MapNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the map keys in a layer's flat keys. */
public class MapKeys {

  private final Shape element;

  /** The lower layers' keys, by their loose spelling. */
  private final Map<String, List<String>> inherited = new HashMap<>();

  /** The flat keys of lower layers that were taken apart for want of a schema. */
  private final Set<String> takenApart = new HashSet<>();

  private Set<String> lowerKeys = Set.of();

  /** For a map whose values have this shape. */
  public MapKeys(Shape element) {
    this.element = element;
  }

  /** One layer's entries, each under its exact key, once. */
  public Map<String, Entry> resolve(List<Entry> written, Set<String> lowerKeys) {
    this.lowerKeys = lowerKeys;
    inherited.clear();
    for (String key : hasVariables(written) ? lowerKeys : Set.<String>of()) {
      inherited.putIfAbsent(KeyNames.loose(key), new ArrayList<>(1));
      Objects.requireNonNull(inherited.get(KeyNames.loose(key))).add(key);
    }
    Set<String> leaves = leaves(written);
    Map<String, KeyGroup> groups = new LinkedHashMap<>();
    Map<String, String> spellings = new HashMap<>();
    for (Entry entry : written) {
      List<KeySplit> splits = splits(entry, leaves);
      KeySplit split = splits.get(0);
      List<String> keys = keys(entry, split);
      Entry placed = entry;
      if (splits.size() > 1 || keys.size() > 1) {
        Diagnostic problem =
            splits.size() > 1
                ? KeyMessages.ambiguous(entry, splits)
                : KeyMessages.matchesSeveral(entry, keys);
        placed = entry.withValue(InvalidNode.of(problem, entry.value()));
        // The error takes the place of the whole entry, or its other fields would be reported
        // missing.
        split = KeySplit.whole(split.head());
      }
      String key = canonical(keys.get(0), entry);
      spellings.put(key, keys.get(0));
      groups.putIfAbsent(key, new KeyGroup(element));
      Objects.requireNonNull(groups.get(key)).add(placed, split);
    }
    Map<String, Entry> resolved = new LinkedHashMap<>();
    for (Map.Entry<String, KeyGroup> group : groups.entrySet()) {
      Entry entry = group.getValue().toEntry();
      String spelling = Objects.requireNonNull(spellings.get(group.getKey()));
      resolved.put(group.getKey(), entry.as(spelling, Entry.Syntax.NESTED, entry.value()));
    }
    return resolved;
  }

  private static boolean hasVariables(List<Entry> written) {
    for (Entry entry : written) {
      if (entry.syntax() == Entry.Syntax.ENVIRONMENT) {
        return true;
      }
    }
    return false;
  }

  /** A flat key as one key of a map. A dot is what {@code __} stands for. */
  private static KeySplit dotted(Entry entry) {
    return KeySplit.whole(
        entry.syntax() == Entry.Syntax.ENVIRONMENT ? entry.key().replace("__", ".") : entry.key());
  }

  private static Set<String> leaves(List<Entry> written) {
    Set<String> leaves = new HashSet<>();
    for (Entry entry : written) {
      if (!(entry.value() instanceof MapNode) && !entry.value().tags().removes()) {
        leaves.add(entry.key());
      }
    }
    return leaves;
  }

  /** How a key splits. Several ways mean that it is ambiguous. */
  private List<KeySplit> splits(Entry entry, Set<String> leaves) {
    if (!(entry.syntax().isFlat() || takenApart.contains(entry.key()))
        || KeyRoutes.isTooDeep(entry.key())) {
      return List.of(KeySplit.whole(entry.key()));
    }
    if (element.kind() == Shape.Kind.ANY) {
      return List.of(withoutSchema(entry, leaves));
    }
    List<KeySplit> all = KeySplit.all(entry.key(), entry.syntax());
    KeyRoutes routes = new KeyRoutes(entry);
    List<KeySplit> leading = new ArrayList<>();
    List<KeySplit> known = new ArrayList<>();
    for (KeySplit split : all) {
      if (routes.target(element, split.rest()) != null) {
        // A_LEVEL is the field "level" of the entry "a" if it can be, and only else an entry
        // "a_level".
        if (split.rest() != null || leading.isEmpty()) {
          leading.add(split);
        }
        if (isInherited(entry, split)) {
          known.add(split);
        }
      }
    }
    if (leading.isEmpty()) {
      return List.of(element.isScalar() ? dotted(entry) : all.get(0));
    }
    if (entry.syntax() != Entry.Syntax.ENVIRONMENT) {
      return List.of(known.isEmpty() ? leading.get(0) : known.get(known.size() - 1));
    }
    return known.isEmpty() ? leading : known;
  }

  /**
   * A key with dots means the key that a lower layer has of that name, however that was written.
   */
  private KeySplit withoutSchema(Entry entry, Set<String> leaves) {
    KeySplit split = KeySplit.plain(entry.key(), entry.syntax());
    if (split.rest() == null) {
      return split;
    }
    if (leaves.contains(split.head()) || isInherited(entry, dotted(entry))) {
      return dotted(entry);
    }
    List<KeySplit> all = KeySplit.all(entry.key(), entry.syntax());
    for (int i = all.size() - 1; i > 0 && entry.syntax() != Entry.Syntax.ENVIRONMENT; i--) {
      if (isInherited(entry, all.get(i))) {
        return all.get(i);
      }
    }
    if (entry.key().indexOf('[') < 0) {
      takenApart.add(entry.key());
    }
    return split;
  }

  private boolean isInherited(Entry entry, KeySplit split) {
    return entry.syntax() == Entry.Syntax.ENVIRONMENT
        ? inherited.containsKey(KeyNames.loose(split.head()))
        : lowerKeys.contains(split.head());
  }

  /** The keys that a head may mean: a variable cannot spell one exactly. */
  private List<String> keys(Entry entry, KeySplit split) {
    if (entry.syntax() != Entry.Syntax.ENVIRONMENT) {
      return List.of(split.head());
    }
    String fresh = split.head().toLowerCase(Locale.ROOT);
    if (entry.isRelaxedVariable()) {
      fresh = fresh.replace('_', '.');
      if (lowerKeys.contains(fresh)) {
        return List.of(fresh);
      }
    }
    return inherited.getOrDefault(KeyNames.loose(split.head()), List.of(fresh));
  }

  /** The key under which an entry is kept. */
  protected String canonical(String key, Entry entry) {
    return key;
  }
}
