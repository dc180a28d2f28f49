package dev.lamina.internal.merge;

import dev.lamina.annotations.Interpretation;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Memo;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tags;
import dev.lamina.source.SourceInfo;
import java.util.ArrayList;
import java.util.List;

/**
 * Values that stand beside those that the layers wrote: a map's keys, defaults, and what was
 * overridden.
 */
public final class Values {
  private static final Object OVERRIDDEN = new Object();
  private static final Object UNDECLARED = new Object();

  private Values() {}

  /** A map's key as a value, to be converted and located like one. */
  public static Merged key(Merged map, String key, Entry entry) {
    Shape shape = map.shape().key;
    Merged value = map.child(key, shape == null ? Shape.TEXT : shape);
    value.add(
        new ScalarNode(
            entry.input(),
            entry.start(),
            entry.end(),
            new Tags(null, Interpretation.STRING),
            key,
            ScalarNode.Type.STRING,
            null));
    return value;
  }

  /** Whether {@link #key} made this value. An entry's value always has its entry. */
  public static boolean isKey(Merged value) {
    Merged parent = value.parent();
    return parent != null && parent.shape().kind == Shape.Kind.MAP && value.entry() == null;
  }

  /** The value itself if it is set or has no default; else its default. */
  public static Merged orDefault(Merged value) {
    Merged parent = value.parent();
    SectionShape section = parent == null || value.isSet() ? null : parent.section();
    Field field = section != null && value.key() instanceof String key ? section.find(key) : null;
    if (parent == null || section == null || field == null) {
      return value;
    }
    if (!parent.isSet() && parent.shape().optional) {
      return value;
    }
    Node fallback = section.fallback(parent, field.index());
    return fallback == null ? value : value.only(fallback);
  }

  /** Every key of a section in the schema's order, or else the entries of a map. */
  public static List<Merged> members(Merged value) {
    SectionShape section = value.section();
    if (section == null) {
      return List.copyOf(value.entries().values());
    }
    List<Merged> members = new ArrayList<>();
    if (value.shape().choice != null && section.find(Choice.KEY) == null) {
      members.add(value.typeKey());
    }
    for (Field field : section.fields()) {
      members.add(value.get(field.key()));
    }
    return members;
  }

  /** The value of a key that a section's schema lacks, such as an {@code x-} key. */
  static Merged undeclared(Merged value, SectionShape section, Object key) {
    Merged all = (Merged) value.memo().get(UNDECLARED);
    if (all == null) {
      all = new Merged(value.context(), null, "", Shape.ANY, 1);
      for (Node node : value.contributors()) {
        if (node instanceof MapNode map) {
          all.add(
              new MapNode(
                  map.input(), map.start(), map.end(), FieldIndex.of(map, section).unknown()));
        }
      }
      value.memo().put(UNDECLARED, all);
    }
    // Moved under the section, so that its own placeholders see the schema.
    Merged found = all.get(key);
    Merged moved = (Merged) found.memo().get(UNDECLARED);
    if (moved == null) {
      moved = found.copy(value, key);
      found.memo().put(UNDECLARED, moved);
    }
    return moved;
  }

  /** Whether a section that is not set is there all the same, with its defaults. */
  public static boolean bindsWhenAbsent(Merged value) {
    return value.shape().section != null && !value.shape().optional;
  }

  /** What lower layers wrote here in vain, lowest first, also under a parent that was replaced. */
  @SuppressWarnings("unchecked")
  public static List<Merged> overridden(Merged value) {
    Memo memo = value.memo();
    List<Merged> overridden = (List<Merged>) memo.get(OVERRIDDEN);
    if (overridden == null) {
      overridden = findOverridden(value);
      memo.put(OVERRIDDEN, overridden);
    }
    return overridden;
  }

  private static List<Merged> findOverridden(Merged value) {
    List<Merged> overridden = new ArrayList<>();
    Merged parent = value.parent();
    if (parent != null && value.key() instanceof String) {
      for (Merged replaced : overridden(parent)) {
        Merged same = replaced.get(value.key());
        for (int i = 0; i < same.writes(); i++) {
          overridden.add(same.only(same.write(i)));
        }
      }
    }
    for (Node node : value.discarded()) {
      overridden.add(value.only(node));
    }
    return overridden;
  }

  /** Where a value was written: for a merged list or map, each layer's part. */
  public static SourceInfo source(Merged value) {
    List<SourceInfo> pieces = new ArrayList<>();
    for (Node node : value.contributors()) {
      pieces.add(node.source());
    }
    return pieces.size() == 1 ? pieces.get(0) : new SourceInfo.Concat(pieces);
  }
}
