package dev.lamina.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.lamina.internal.syntax.Scalar;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One level of a getter's type. A section or sealed type is referred to by its Java type, so a
 * recursive schema is still a finite tree.
 *
 * @param javaType never primitive
 * @param arguments the type inside a wrapper or collection; for a map, its key and its value
 * @param merger the class of {@code @MergeWith}, on the level that it merges
 */
public record ValueType(
    Kind kind,
    TypeName javaType,
    List<ValueType> arguments,
    Reading reading,
    List<Constraint> constraints,
    @Nullable ClassName merger) {
  public ValueType {
    arguments = List.copyOf(arguments);
    constraints = List.copyOf(constraints);
  }

  /** The shapes that a value can have. */
  public enum Kind {
    SCALAR,
    MARKDOWN,
    GLOB,
    EXPR,
    RAW,
    ENUM,
    PARSED,
    CONVERTED,
    OPTIONAL,
    OPTIONAL_INT,
    OPTIONAL_LONG,
    OPTIONAL_DOUBLE,
    SECRET,
    LIST,
    COLLECTION,
    SET,
    MAP,
    SECTION,
    CHOICE,
    /** Reported already, so no check says more about it. */
    INVALID
  }

  /** What it takes to read an enum, a parsed type or a converted one. */
  public record Reading(
      List<String> constants, String factory, @Nullable ClassName converter, Parts parts) {
    public static final Reading BUILT_IN = new Reading(List.of(), "", null, Parts.NONE);

    public Reading {
      constants = List.copyOf(constants);
    }
  }

  /**
   * The constraints inside a parsed or converted type.
   *
   * @param holdSecret whether a part is a {@code Secret}, so that the whole text is one
   */
  public record Parts(List<PartRule> rules, boolean holdSecret) {
    public static final Parts NONE = new Parts(List.of(), false);

    public Parts {
      rules = List.copyOf(rules);
    }
  }

  public static ValueType of(Kind kind, TypeName javaType, ValueType... arguments) {
    return new ValueType(kind, javaType, List.of(arguments), Reading.BUILT_IN, List.of(), null);
  }

  public static ValueType of(Kind kind, TypeName javaType, Reading reading) {
    return new ValueType(kind, javaType, List.of(), reading, List.of(), null);
  }

  public ValueType with(List<Constraint> newConstraints, @Nullable ClassName newMerger) {
    return new ValueType(kind, javaType, arguments, reading, newConstraints, newMerger);
  }

  /** The built-in scalar that has this Java type, however it is read. */
  public @Nullable Scalar scalar() {
    return Scalar.forClassName(javaType.toString());
  }

  /** What a wrapper or collection holds; for a map, its values. */
  public ValueType inner() {
    return arguments.get(arguments.size() - 1);
  }

  public boolean isOptional() {
    return switch (kind) {
      case OPTIONAL, OPTIONAL_INT, OPTIONAL_LONG, OPTIONAL_DOUBLE -> true;
      default -> false;
    };
  }

  public boolean isWrapper() {
    return isOptional() || kind == Kind.SECRET;
  }

  public boolean isSequence() {
    return kind == Kind.LIST || kind == Kind.COLLECTION || kind == Kind.SET;
  }

  public boolean hasKeys() {
    return kind == Kind.SECTION || kind == Kind.CHOICE;
  }

  /** Whether one piece of text can hold it. */
  public boolean isSingleValue() {
    return arguments.isEmpty() && !hasKeys();
  }

  /** This type without the {@code Optional} and {@code Secret} around it. */
  public ValueType unwrapped() {
    return isWrapper() ? inner().unwrapped() : this;
  }

  /** The type at the bottom of all wrappers and collections. */
  public ValueType leaf() {
    return arguments.isEmpty() ? this : inner().leaf();
  }

  /** This level and all inside it. */
  public Stream<ValueType> levels() {
    return Stream.concat(Stream.of(this), arguments.stream().flatMap(ValueType::levels));
  }

  /** The converter and the merger of this level. */
  public Stream<ClassName> plugins() {
    return Stream.concat(Stream.ofNullable(reading.converter()), Stream.ofNullable(merger));
  }

  /** The types that a binder names for this level: its own, its plugins and its parts' owners. */
  public Stream<TypeName> namedTypes() {
    Stream<TypeName> owners =
        reading.parts().rules().stream()
            .flatMap(rule -> rule.steps().stream())
            .flatMap(
                step ->
                    step instanceof PartRule.Access access
                        ? Stream.of(access.owner())
                        : Stream.empty());
    return Stream.concat(Stream.concat(Stream.of(javaType), plugins()), owners);
  }

  /** Whether it is one of the JDK's collections or maps, however it is read. */
  public boolean isContainer() {
    return Stream.of(List.class, Set.class, Collection.class, Map.class)
        .map(ClassName::get)
        .anyMatch(TypeNames.erasure(javaType)::equals);
  }

  public boolean contains(Kind wanted) {
    return levels().anyMatch(level -> level.kind == wanted);
  }

  /** Such as {@code List<String>}. */
  public String display() {
    return TypeNames.display(javaType);
  }
}
