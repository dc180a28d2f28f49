package dev.lamina.internal.keys;

import dev.lamina.internal.format.process.ServiceLinks;
import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The field of a section that a dotted key, a variable or a mounted file's name means.
 *
 * @param entry the entry as it is to be read
 * @param splits none if it means no field; several if it is ambiguous
 * @param target the shape at the end of the key, if all of the key leads somewhere
 */
public record FieldMatch(Entry entry, List<KeySplit> splits, @Nullable Shape target) {
  @SuppressWarnings("ReferenceEquality")
  public static FieldMatch of(SectionShape section, Entry entry) {
    FieldMatch plain = asWritten(section, entry);
    if (plain.target == null
        && entry.input().kind() == Input.Kind.MOUNT
        && entry.syntax() == Entry.Syntax.DOTTED) {
      FieldMatch dashed =
          asWritten(section, entry.as(entry.key(), Entry.Syntax.DASHED, entry.value()));
      return dashed.target != null ? dashed : plain;
    }
    Supplier<Node> file = entry.input().namedFile();
    if (file != null && entry.key().length() > Input.FILE_SUFFIX.length()) {
      String key = entry.key().substring(0, entry.key().length() - Input.FILE_SUFFIX.length());
      FieldMatch named = asWritten(section, entry.as(key, entry.syntax(), entry.value()));
      // In a map every name is a key, so both readings lead to the one shape of its values.
      if (named.target != null
          && named.target.isSecret()
          && (plain.target == null || plain.target == named.target)) {
        return isEmpty(entry)
            ? new FieldMatch(entry, named.splits, Shape.TOKEN)
            : new FieldMatch(named.entry.withValue(file.get()), named.splits, named.target);
      }
    }
    return plain;
  }

  /**
   * The splits that lead to a value. Failing that, a dotted key follows its first step, so that the
   * fault is reported where it lies. A variable does not: an unknown one only warns, so it must not
   * bring a section or map entry into being.
   */
  private static FieldMatch asWritten(SectionShape section, Entry entry) {
    boolean variable = entry.syntax() == Entry.Syntax.ENVIRONMENT;
    Field whole = variable ? null : section.find(entry.key());
    if (whole != null) {
      return new FieldMatch(entry, List.of(KeySplit.whole(entry.key())), whole.shape());
    }
    List<KeySplit> leading = new ArrayList<>();
    Shape target = null;
    KeySplit fallback = null;
    KeyRoutes routes = new KeyRoutes(entry);
    for (KeySplit split :
        KeyRoutes.isTooDeep(entry.key())
            ? List.<KeySplit>of()
            : KeySplit.all(entry.key(), entry.syntax())) {
      Field field = section.find(split.head());
      Shape reached = field == null ? null : routes.target(field.shape(), split.rest());
      if (reached != null && (variable || target == null)) {
        leading.add(split);
        target = reached;
      } else if (field != null
          && fallback == null
          && (split.rest() == null
              || ((!variable || section.isPrefix()) && !field.shape().isScalar()))) {
        fallback = split;
      }
    }
    return new FieldMatch(
        entry, leading.isEmpty() && fallback != null ? List.of(fallback) : leading, target);
  }

  /**
   * Whether this is a variable or file that sets nothing, since what it holds is no value of its
   * key's kind and was not written by hand: nothing at all, or Kubernetes' address for a port.
   */
  boolean isAbsent() {
    Input.Kind kind = entry.input().kind();
    if (splits.size() != 1
        || !entry.syntax().isFlat()
        || (kind != Input.Kind.ENVIRONMENT && kind != Input.Kind.MOUNT)) {
      return false;
    }
    if (isEmpty(entry)) {
      Field shorthand =
          target == null || target.section() == null ? null : target.section().shorthand();
      return target == null || (shorthand != null ? shorthand.shape() : target).refusesEmpty();
    }
    return target != null
        && target.kind() == Shape.Kind.NUMBER
        && entry.value() instanceof ScalarNode value
        && value.text().contains("://")
        && ServiceLinks.isAddress(value.text());
  }

  /**
   * Whether this only shares its name with a step of the prefix, as {@code app=shop} does with
   * {@code app.mail}, or the variable {@code MAIL} with {@code mail}.
   */
  boolean liesOutside(SectionShape prefix) {
    Node value = entry.value().apart().get(0);
    return splits.get(0).rest() == null
        && (value instanceof ScalarNode || value instanceof ListNode)
        && !TextValues.isMap(value)
        && (prefix.fields().get(0).shape().isPrefix()
            || entry.syntax() == Entry.Syntax.ENVIRONMENT);
  }

  private static boolean isEmpty(Entry entry) {
    return entry.value() instanceof ScalarNode value && value.text().isEmpty();
  }
}
