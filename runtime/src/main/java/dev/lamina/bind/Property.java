package dev.lamina.bind;

import dev.lamina.internal.schema.Field;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One key of a section. Instances are immutable.
 *
 * @param <T> the getter's type
 */
public final class Property<T> {
  final int index;
  final String javaName;
  final String key;
  final Type<T> type;
  final @Nullable String defaultText;
  final boolean defaultBody;

  /** Whether the value is always an interface section that reads on demand from the layers. */
  final boolean isLazySection;

  private final List<String> oldNames;
  private final @Nullable String deprecation;
  private final @Nullable List<String> resetOn;

  private Property(
      int index,
      String javaName,
      String key,
      Type<T> type,
      @Nullable String defaultText,
      boolean defaultBody,
      List<String> oldNames,
      @Nullable String deprecation,
      @Nullable List<String> resetOn) {
    this.index = index;
    this.javaName = javaName;
    this.key = key;
    this.type = type;
    this.defaultText = defaultText;
    this.defaultBody = defaultBody;
    this.isLazySection =
        !defaultBody
            && defaultText == null
            && type.shape.semantics() == null
            && type.codec instanceof SectionCodec<?> codec
            && codec.type.isLazy;
    this.oldNames = oldNames;
    this.deprecation = deprecation;
    this.resetOn = resetOn;
  }

  /** The property at this place in {@link SectionType#properties}. */
  public static <T> Property<T> of(int index, String javaName, String key, Type<T> type) {
    return new Property<>(index, javaName, key, type, null, false, List.of(), null, null);
  }

  /** With names that still work, and warn. */
  public Property<T> oldNames(String... names) {
    return new Property<>(
        index, javaName, key, type, defaultText, defaultBody, List.of(names), deprecation, resetOn);
  }

  /** With a warning when it is set. The note may be empty. */
  public Property<T> deprecated(String note) {
    return new Property<>(
        index, javaName, key, type, defaultText, defaultBody, oldNames, note, resetOn);
  }

  /** With {@code @Shorthand}. */
  public Property<T> shorthand(String... resetOn) {
    return new Property<>(
        index,
        javaName,
        key,
        type,
        defaultText,
        defaultBody,
        oldNames,
        deprecation,
        List.of(resetOn));
  }

  /** With {@code @Default}. */
  public Property<T> defaultText(String text) {
    return new Property<>(
        index, javaName, key, type, text, defaultBody, oldNames, deprecation, resetOn);
  }

  /** With a default method, which {@link Bound#fallback} calls. */
  public Property<T> defaultBody() {
    return new Property<>(
        index, javaName, key, type, defaultText, true, oldNames, deprecation, resetOn);
  }

  /**
   * Any key may be the one that a list of its sections merges by, so each can be compared by type.
   */
  Field field() {
    return new Field(index, key, type.typedShape(), oldNames, deprecation, resetOn, defaultText);
  }

  @SuppressWarnings("unchecked") // Generated code reads each property from its own getter.
  T cast(Object value) {
    return (T) value;
  }

  /** An instance that the app made itself may hold nulls. */
  Node write(@Nullable Object value, Node place) {
    return value == null ? NullNode.at(place) : type.codec.write(cast(value), place);
  }

  Object identity(@Nullable Object value) {
    return value == null ? Optional.empty() : type.codec.identity(cast(value));
  }
}
