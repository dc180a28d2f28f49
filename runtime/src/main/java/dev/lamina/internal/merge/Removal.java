package dev.lamina.internal.merge;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.schema.ValueSemantics;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One {@code !remove} item, and the inherited items that it took out.
 *
 * @param item what was to be removed, as it was written
 * @param candidates the items that it was compared with
 */
public record Removal(Merged item, List<Merged> removed, List<Merged> candidates) {
  /** Takes out of the items all that a layer's list removes. */
  static List<Removal> apply(Merged list, ListNode layer, List<Merged> items) {
    List<Merged> inherited = List.copyOf(items);
    Map<Object, List<Merged>> byIdentity = new HashMap<>();
    for (Merged item : inherited) {
      // A copy, since reading fills caches that a later layer would outdate.
      Merged name = nameOf(list, item.copyTo(item.sibling()));
      byIdentity.computeIfAbsent(identity(name), unused -> new ArrayList<>()).add(item);
    }
    List<Removal> removals = new ArrayList<>();
    Set<Merged> gone = new HashSet<>();
    for (int i = 0; i < layer.items().size(); i++) {
      Node node = layer.items().get(i);
      if (layer.removes(node)) {
        Merged name = named(list, list.item(i, list.shape().element()), node.withoutMergeTag());
        List<Merged> equal =
            name.winner() == null ? List.of() : byIdentity.getOrDefault(identity(name), List.of());
        removals.add(new Removal(name, equal, inherited));
        gone.addAll(equal);
      }
    }
    items.removeAll(gone);
    return removals;
  }

  /** Why it cannot be told what the item names, or null if it can. */
  public @Nullable InvalidNode fault() {
    if (item.winner() instanceof ScalarNode scalar) {
      try {
        item.text();
      } catch (ConfigException unresolved) {
        return new InvalidNode(unresolved.diagnostics(), List.of(scalar));
      }
    }
    return item.winner() instanceof InvalidNode invalid ? invalid : null;
  }

  /** What an item is compared by: under {@code @Concat(by)} its name, and else all of it. */
  public static Merged nameOf(Merged list, Merged item) {
    String by = list.shape().policy().by();
    return by == null ? item : item.get(by);
  }

  /** A name may stand alone, and needs no {@code type} beside it. */
  private static Merged named(Merged list, Merged place, Node written) {
    String by = list.shape().policy().by();
    for (SectionShape section : by == null ? List.<SectionShape>of() : place.shape().sections()) {
      Field field = section.find(Objects.requireNonNull(by));
      if (field != null) {
        return written instanceof ScalarNode scalar && scalar.object() == null
            ? place.child(field.key(), field.shape()).only(written)
            : place.only(written).field(section, field.index());
      }
    }
    return place.only(written);
  }

  /** By type; as written for what has none or is invalid, so that a bad item can be removed too. */
  private static Object identity(Merged value) {
    ValueSemantics type = value.shape().semantics();
    Object typed =
        type == null || !value.isSet() || value.shape().kind() == Shape.Kind.ANY
            ? null
            : type.identity(value);
    return typed != null ? typed : new AsWritten(asWritten(value));
  }

  private record AsWritten(Object value) {}

  private static Object asWritten(Merged value) {
    if (value.winner() instanceof ScalarNode scalar) {
      try {
        return value.text();
      } catch (ConfigException unresolved) {
        return scalar.text();
      }
    } else if (value.winner() instanceof MapNode) {
      return value.entries().values().stream()
          .collect(Collectors.toMap(Merged::key, Removal::asWritten, (first, same) -> first));
    }
    return value.winner() instanceof ListNode
        ? value.items().stream().map(Removal::asWritten).toList()
        : Optional.empty();
  }
}
