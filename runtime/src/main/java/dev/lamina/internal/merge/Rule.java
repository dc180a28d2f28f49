package dev.lamina.internal.merge;

import dev.lamina.annotations.ConfigSchema;
import dev.lamina.internal.keys.FieldIndex;
import dev.lamina.internal.keys.TypeKey;
import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tags;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a layer's value does to those below it, and why. */
public enum Rule {
  FIRST(false, "nothing lies below it"),
  LATER_SCALAR(false, "a later value wins"),
  NULL(false, "null unsets"),
  EMPTY_PLACEHOLDER(false, "an empty placeholder unsets"),
  AFTER_NULL(false, "it follows a null"),
  KIND_CHANGE(false, "a value of another kind replaces"),
  PREFER_TAG(false, "!prefer replaces"),
  PREFER_ANNOTATION(false, "@Prefer replaces"),
  SHALLOW_PARENT(false, "@Concat(shallow = true) on its parent replaces each value"),
  OVER_DEFAULT(false, "a default list or map gives way"),
  PREFER_LISTS(false, "@ConfigSchema(lists = PREFER) replaces lists"),
  TYPE_CHANGE(false, "another type replaces"),
  RESET_VALUE(false, "@Shorthand(resetOn) discards what lies below"),
  CONCAT_TAG(true, "!concat adds"),
  CONCAT_ANNOTATION(true, "@Concat adds"),
  LISTS_CONCATENATE(true, "lists concatenate"),
  MAPS_MERGE(true, "maps merge key by key"),
  ENTRY_DEFAULTS(true, "@EntryDefaults lays one entry beneath the others"),
  REMOVE(true, "!remove takes items out"),
  INDEXED(true, "indexes change the inherited items"),
  FOLD(true, "the schema's merger combines the layers");

  final boolean adds;
  private final String reason;

  Rule(boolean adds, String reason) {
    this.adds = adds;
    this.reason = reason;
  }

  public boolean discards() {
    return !adds && this != FIRST;
  }

  public String reason() {
    return reason;
  }

  /** Rules 1 to 5: decides for a node that is about to go on top of a value. */
  static Rule decide(Merged value, Node node) {
    Node top = value.winner();
    if (top == null) {
      return FIRST;
    }
    if (node instanceof NullNode || top instanceof NullNode) {
      return node instanceof NullNode ? NULL : AFTER_NULL;
    }
    Tags.Merge tag = node.tags().merge();
    if (tag == Tags.Merge.PREFER) {
      return PREFER_TAG;
    }
    boolean folds = value.shape().folds();
    if (!folds && top.getClass() != node.getClass()) {
      return KIND_CHANGE;
    }
    if (!folds && !(node instanceof MapNode) && !(node instanceof ListNode)) {
      return LATER_SCALAR;
    }
    if (top instanceof ListNode
        && node instanceof ListNode list
        && (list.indexes() != null || list.removesOnly())) {
      return list.indexes() != null ? INDEXED : REMOVE;
    }
    if (top.input().kind() == Input.Kind.DEFAULT && (folds || value.shape().sections().isEmpty())) {
      return OVER_DEFAULT;
    }
    if (value.shape().choice() != null && !folds && changesType(value, node)) {
      return TYPE_CHANGE;
    }
    if (tag == null) {
      Rule bySchema = schemaReplaces(value, node);
      if (bySchema != null) {
        return bySchema;
      }
    }
    if (folds) {
      return FOLD;
    }
    if (tag != null || value.shape().policy().merge() != null) {
      return tag != null ? CONCAT_TAG : CONCAT_ANNOTATION;
    }
    if (node instanceof MapNode) {
      return MAPS_MERGE;
    }
    return lists(value) == ConfigSchema.Lists.PREFER ? PREFER_LISTS : LISTS_CONCATENATE;
  }

  /** Whether {@link #decide} looks inside a map here. If not, it treats untagged maps alike. */
  static boolean readsKeys(Shape shape) {
    SectionShape section = shape.section();
    return shape.choice() != null || (section != null && section.shorthand() != null);
  }

  /** Whether a node that is about to go on top of a value has {@code !remove} where no list is. */
  static boolean removesNoList(Merged value, Node node) {
    if (!(node instanceof ListNode list)) {
      return node.tags().removes();
    }
    Node top = value.winner();
    boolean isList =
        value.shape().kind() == Shape.Kind.LIST
            || (value.shape().kind() == Shape.Kind.ANY
                && !(top instanceof MapNode || top instanceof ScalarNode));
    return !isList && list.removesAny();
  }

  /** The rule for lists in the nearest section that states one. */
  private static ConfigSchema.Lists lists(Merged value) {
    for (Merged at = value.parent(); at != null; at = at.parent()) {
      SectionShape section = at.section();
      ConfigSchema.Lists lists = section == null ? null : section.lists();
      if (lists != null) {
        return lists;
      }
    }
    return ConfigSchema.Lists.CONCAT;
  }

  private static @Nullable Rule schemaReplaces(Merged value, Node node) {
    Merged parent = value.parent();
    if (holdsResetValue(value.shape(), node)
        && value.shape().policy().merge() != Tags.Merge.PREFER) {
      return RESET_VALUE;
    }
    if (parent != null && parent.shape().policy().shallow()) {
      return SHALLOW_PARENT;
    }
    return value.shape().policy().merge() == Tags.Merge.PREFER ? PREFER_ANNOTATION : null;
  }

  static boolean holdsResetValue(Shape shape, Node node) {
    SectionShape section = shape.section();
    Field shorthand = section == null ? null : section.shorthand();
    if (section == null
        || shorthand == null
        || shorthand.resetOn() == null
        || !(node instanceof MapNode map)) {
      return false;
    }
    Entry entry = FieldIndex.of(map, section).entry(shorthand.index());
    return entry != null
        && entry.value() instanceof ScalarNode scalar
        && shorthand.resetOn().stream().anyMatch(scalar.text()::equalsIgnoreCase)
        && !isQuotedLiteral(scalar);
  }

  /** Where a format has quotes, "false" and "0" are text, and not the boolean or the number. */
  private static boolean isQuotedLiteral(ScalarNode scalar) {
    return scalar.type() == ScalarNode.Type.STRING
        && !(scalar.object() instanceof Boolean || scalar.object() instanceof Number)
        && !scalar.input().kind().isTextOnly()
        && scalar.text().matches("(?i)true|false|-?[0-9.]+");
  }

  private static boolean changesType(Merged value, Node node) {

    Entry named = TypeKey.entryIn(node);
    Merged current = value.typeKey();
    if (named == null || current.winner() == null) {
      return false;
    }
    return !Objects.equals(
        value.subtypeNamedBy(current), value.subtypeNamedBy(current.only(named.value())));
  }
}
