package dev.lamina.internal.keys;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.schema.Shape;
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

  /** For a map whose values have this shape. */
  public MapKeys(Shape element) {
    this.element = element;
  }

  /** One layer's entries, each under its exact key, once. */
  public List<Entry> resolve(List<Entry> written, Set<String> lowerKeys) {
    inherited.clear();
    for (String key : hasVariables(written) ? lowerKeys : Set.<String>of()) {
      inherited.putIfAbsent(loose(key), new ArrayList<>(1));
      Objects.requireNonNull(inherited.get(loose(key))).add(key);
    }
    Set<String> leaves = leaves(written);
    Map<String, KeyGroup> groups = new LinkedHashMap<>();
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
        placed = entry.withValue(new InvalidNode(List.of(problem), List.of(entry.value())));
        // The error takes the place of the whole entry, or its other fields would be reported
        // missing.
        split = KeySplit.whole(split.head());
      }
      String key = canonical(keys.get(0), entry);
      groups.putIfAbsent(key, new KeyGroup(element));
      Objects.requireNonNull(groups.get(key)).add(placed, split);
    }
    List<Entry> resolved = new ArrayList<>();
    for (Map.Entry<String, KeyGroup> group : groups.entrySet()) {
      Entry entry = group.getValue().toEntry();
      resolved.add(entry.as(group.getKey(), Entry.Syntax.NESTED, entry.value()));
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
      if (!(entry.value() instanceof MapNode)) {
        leaves.add(entry.key());
      }
    }
    return leaves;
  }

  /** How a key splits. Several ways mean that it is ambiguous. */
  private List<KeySplit> splits(Entry entry, Set<String> leaves) {
    if (!entry.syntax().isFlat() || KeyRoutes.isTooDeep(entry.key())) {
      return List.of(KeySplit.whole(entry.key()));
    }
    if (element.kind() == Shape.Kind.ANY) {
      KeySplit split = KeySplit.plain(entry.key(), entry.syntax());
      boolean staysDotted = split.rest() != null && leaves.contains(split.head());
      return List.of(staysDotted ? dotted(entry) : split);
    }
    List<KeySplit> all = KeySplit.all(entry.key(), entry.syntax());
    KeyRoutes routes = new KeyRoutes(entry.syntax());
    List<KeySplit> leading = new ArrayList<>();
    List<KeySplit> known = new ArrayList<>();
    for (KeySplit split : all) {
      if (routes.leads(element, split.rest())) {
        // A_LEVEL is the field "level" of the entry "a" if it can be, and only else an entry
        // "a_level".
        if (split.rest() != null || leading.isEmpty()) {
          leading.add(split);
        }
        if (inherited.containsKey(loose(split.head()))) {
          known.add(split);
        }
      }
    }
    if (leading.isEmpty()) {
      return List.of(element.isScalar() ? dotted(entry) : all.get(0));
    }
    if (entry.syntax() != Entry.Syntax.ENVIRONMENT) {
      return List.of(leading.get(0));
    }
    return known.isEmpty() ? leading : known;
  }

  /** The keys that a head may mean: a variable cannot spell one exactly. */
  private List<String> keys(Entry entry, KeySplit split) {
    if (entry.syntax() != Entry.Syntax.ENVIRONMENT) {
      return List.of(split.head());
    }
    return inherited.getOrDefault(
        loose(split.head()), List.of(split.head().toLowerCase(Locale.ROOT)));
  }

  /** The key under which an entry is kept. */
  protected String canonical(String key, Entry entry) {
    return key;
  }

  private static String loose(String key) {
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < key.length(); i++) {
      if (Character.isLetterOrDigit(key.charAt(i))) {
        kept.append(Character.toLowerCase(key.charAt(i)));
      }
    }
    return kept.toString();
  }
}
