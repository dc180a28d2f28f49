package dev.lamina.internal.discovery;

import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.StackedNode;
import dev.lamina.internal.tree.Tags;
import dev.lamina.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Fits a layer that has been read to the place where it is used. It keeps the documents and {@code
 * %profile} keys that are active there, and lets its variables name files.
 */
public final class LayerInUse {
  /** SmallRye's {@code %dev,test.key}, or just the profiles where they hold a map. */
  private static final Pattern PROFILE_KEY =
      Pattern.compile("(?s)%([\\w+@-]+(?:,[\\w+@-]+)*)(?:\\.(.+))?");

  private LayerInUse() {}

  /** For a layer outside any builder, where no profile is active. */
  public static Tree alone(Tree layer) {
    return of(layer, List.of(), System.getenv(), new Disk(Map.of()), Bounds.DEFAULT);
  }

  static Tree of(
      Tree layer, List<String> profiles, Map<String, String> variables, Disk disk, Bounds bounds) {
    List<Node> parts = new ArrayList<>();
    for (Node part : layer.root().apart()) {
      MapNode map = (MapNode) part;
      Input.Kind kind = map.input().kind();
      if (kind == Input.Kind.ENVIRONMENT || map.entries().stream().anyMatch(Entry::mayNameAFile)) {
        parts.add(
            MapNode.at(
                map,
                map.tags(),
                map.entries().stream()
                    .map(entry -> NamedFile.attach(entry, disk, bounds))
                    .toList()));
      } else if (kind == Input.Kind.FILE || kind == Input.Kind.PROPERTIES) {
        Activation activation = new Activation(map);
        if (activation.holds(profiles, variables)) {
          parts.addAll(byProfileKeys(activation.rest, profiles));
        }
      } else {
        boolean hasProfiles = kind == Input.Kind.ARGUMENTS || kind == Input.Kind.MOUNT;
        parts.addAll(hasProfiles ? byProfileKeys(map, profiles) : List.of(map));
      }
    }
    return layer.withRoot(
        parts.isEmpty() ? MapNode.empty(layer.root().input()) : StackedNode.of(parts));
  }

  /**
   * The plain keys, then those of each active profile in turn. A key for one profile lies over a
   * key that it shares with others.
   */
  private static List<Node> byProfileKeys(MapNode map, List<String> profiles) {
    record Rank(int profile, String shared) {}
    List<Entry> plain = new ArrayList<>();
    Map<Rank, List<Entry>> active = new LinkedHashMap<>();
    for (Entry entry : map.entries()) {
      Matcher key = PROFILE_KEY.matcher(entry.key());
      if (!key.matches() || (key.group(2) == null && !(entry.value() instanceof MapNode))) {
        plain.add(entry);
        continue;
      }
      int profile =
          Stream.of(key.group(1).split(",")).mapToInt(profiles::indexOf).max().orElseThrow();
      if (profile >= 0) {
        active
            .computeIfAbsent(new Rank(profile, key.group(1)), rank -> new ArrayList<>())
            .addAll(
                key.group(2) == null
                    ? ((MapNode) entry.value()).entries()
                    : List.of(entry.as(key.group(2), entry.syntax(), entry.value())));
      }
    }
    List<Node> parts = new ArrayList<>(List.of(MapNode.at(map, map.tags(), plain)));
    active.keySet().stream()
        .sorted(
            Comparator.comparingInt(Rank::profile)
                .thenComparingInt(rank -> -rank.shared().split(",").length))
        .forEach(
            rank ->
                parts.add(MapNode.at(map, Tags.NONE, Objects.requireNonNull(active.get(rank)))));
    return parts;
  }
}
