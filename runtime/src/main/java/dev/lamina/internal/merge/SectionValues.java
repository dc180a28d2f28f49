package dev.lamina.internal.merge;

import dev.lamina.internal.keys.FieldIndex;
import dev.lamina.internal.keys.PathSelection;
import dev.lamina.internal.keys.TypeKey;
import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.List;

/** The keys of a section beside those that layers wrote: their defaults, and keys it lacks. */
public final class SectionValues {

  private static final Object UNDECLARED = new Object();

  private SectionValues() {}

  /**
   * The value as its getter has it: its default if it is not set, and over that if it is a section.
   */
  public static Merged orDefault(Merged value) {
    Merged parent = value.parent();
    SectionShape section =
        parent == null || (value.isSet() && !mergesOverDefault(value)) ? null : parent.section();
    Field field = section != null ? section.find(value.key()) : null;
    if (parent == null
        || section == null
        || field == null
        || (!parent.isSet() && parent.shape().isOptional())) {
      return value;
    }
    Node fallback = section.fallback(parent, field.index());
    return fallback == null
        ? value
        : value.isSet() ? overDefault(value, fallback) : value.only(fallback);
  }

  /**
   * Whether a value is a section that no layer has reset, or a list that starts by removing, and no
   * default around it has supplied it.
   */
  public static boolean mergesOverDefault(Merged value) {
    Node first = value.isSet() && value.discardsNothing() ? value.written().get(0) : null;
    return first != null
        && first.input().kind() != Input.Kind.DEFAULT
        && !value.shape().folds()
        && (first instanceof ListNode list
            ? list.removesOnly()
            : first instanceof MapNode && !value.shape().sections().isEmpty());
  }

  /** A default that fails is no fault of a section that is set. */
  public static Merged overDefault(Merged value, Node fallback) {
    Merged merged = value.copyTo(value.only(fallback));
    return merged.discardsNothing() ? merged : value;
  }

  /** Every key of a section in the schema's order, or else the entries of a map. */
  public static List<Merged> members(Merged value) {
    SectionShape section = value.section();
    if (section == null) {
      return List.copyOf(value.entries().values());
    }
    List<Merged> members = new ArrayList<>();
    if (value.shape().choice() != null && section.find(TypeKey.NAME) == null) {
      members.add(value.typeKey());
    }
    for (Field field : section.fields()) {
      members.add(value.get(field.key()));
    }
    return members;
  }

  /** The value of exactly this key, which the section's schema lacks. */
  public static Merged undeclared(Merged value, SectionShape section, String key) {
    Merged all = value.memo().get(UNDECLARED, Merged.class);
    if (all == null) {
      all = new Merged(value.resolution(), null, "", Merged.NO_ITEM, Shape.ANY, 1);
      for (Node node : value.contributors()) {
        if (node instanceof MapNode map) {
          all.add(
              section.isPrefix()
                  ? map
                  : MapNode.at(map, Tags.NONE, FieldIndex.of(map, section).unknown()));
        }
      }
      value.memo().put(UNDECLARED, all);
    }
    // Moved under the section, so that its own placeholders see the schema.
    Merged found = all.get(key);
    Merged moved = found.memo().get(UNDECLARED, Merged.class);
    if (moved == null) {
      moved = found.copyTo(value.child(key, found.shape()));
      found.memo().put(UNDECLARED, moved);
    }
    return moved;
  }

  /** The value at a path of keys that no schema describes, however each layer spells them. */
  public static Merged selected(Merged value, List<String> path) {
    Merged found = new Merged(value.resolution(), null, "", Merged.NO_ITEM, Shape.ANY, 1);
    for (Node node : value.contributors()) {
      found.add(PathSelection.select(node, path));
    }
    Merged moved = value;
    for (String key : path) {
      found = found.get(key);
      moved = moved.child(key, Shape.ANY);
    }
    return found.copyTo(moved);
  }

  /** Whether a section that is not set is there all the same, with its defaults. */
  public static boolean bindsWhenAbsent(Merged value) {
    return value.shape().section() != null && !value.shape().isOptional();
  }
}
