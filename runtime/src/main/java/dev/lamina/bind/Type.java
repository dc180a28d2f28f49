package dev.lamina.bind;

import dev.lamina.ConfigValue;
import dev.lamina.Converter;
import dev.lamina.Merger;
import dev.lamina.Secret;
import dev.lamina.annotations.Interpretation;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.Audit;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.schema.Choice;
import dev.lamina.internal.schema.Policy;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.syntax.Scalar;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A getter's type with its annotations. Instances are immutable.
 *
 * @param <T> the Java type
 */
public final class Type<T> {
  final Codec<T> codec;
  final Shape shape;
  private final List<Constraint> constraints;
  private final boolean constrainsKeys;

  private Type(Codec<T> codec, Shape shape) {
    this(codec, shape, List.of(), false);
  }

  private Type(Codec<T> codec, Shape shape, List<Constraint> constraints, boolean constrainsKeys) {
    this.codec = codec;
    this.shape = shape;
    this.constraints = constraints;
    this.constrainsKeys = constrainsKeys;
  }

  /** A built-in type. Primitives go by their boxes. */
  @SuppressWarnings("unchecked")
  public static <T> Type<T> of(Class<T> type) {
    Scalar scalar = Scalar.forClassName(type.getName());
    if (scalar != null) {
      ScalarCodec<T> codec = new ScalarCodec<>(type, scalar);
      return new Type<>(codec, Shape.of(codec.kind()));
    }
    return type == ConfigValue.class
        ? (Type<T>) new Type<>(RawCodec.create(), Shape.ANY)
        : new Type<>(InterpretedCodec.of(type), Shape.TEXT);
  }

  /** An enum with these constants. */
  public static <E extends Enum<E>> Type<E> enumOf(Class<E> type, E[] constants) {
    return new Type<>(EnumCodec.of(type, constants), Shape.TOKEN);
  }

  /** A type that is made from one string. */
  public static <T> Type<T> parsed(Class<? super T> type, Converter<? extends T> factory) {
    return new Type<>(ConvertedCodec.of(type, factory), Shape.TEXT);
  }

  /** A type that a converter makes from any value. */
  public static <T> Type<T> converted(Class<? super T> type, Converter<? extends T> converter) {
    return new Type<>(ConvertedCodec.of(type, converter), Shape.ANY);
  }

  /** An {@code Optional}. */
  public static <T> Type<Optional<T>> optional(Type<T> value) {
    return wrapping(value, Wrapper.OPTIONAL, value.shape.asOptional());
  }

  /** An {@code OptionalInt}. */
  public static Type<OptionalInt> optionalInt(Type<Integer> value) {
    return wrapping(value, Wrapper.OPTIONAL_INT, value.shape.asOptional());
  }

  /** An {@code OptionalLong}. */
  public static Type<OptionalLong> optionalLong(Type<Long> value) {
    return wrapping(value, Wrapper.OPTIONAL_LONG, value.shape.asOptional());
  }

  /** An {@code OptionalDouble}. */
  public static Type<OptionalDouble> optionalDouble(Type<Double> value) {
    return wrapping(value, Wrapper.OPTIONAL_DOUBLE, value.shape.asOptional());
  }

  /** A {@code Secret}. */
  public static <T> Type<Secret<T>> secret(Type<T> value) {
    return wrapping(value, Wrapper.SECRET, value.shape.asSecret());
  }

  private static <T, W> Type<W> wrapping(Type<T> value, Wrapper wrapper, Shape shape) {
    // Absence never reaches the type within, so what refuses it must stand on the wrapper too.
    List<Constraint> demanding = new ArrayList<>(0);
    for (Constraint constraint : value.constraints) {
      if (wrapper != Wrapper.SECRET && !constraint.allowsAbsent()) {
        demanding.add(constraint);
      }
    }
    return new Type<W>(WrapperCodec.of(wrapper, value), shape, demanding, false);
  }

  /** A {@code List}. */
  public static <T> Type<List<T>> list(Type<T> item) {
    return new Type<>(new ListCodec<>(item, false), Shape.list(item.typedShape()));
  }

  /** A {@code Set}, in the order of first appearance. */
  public static <T> Type<Set<T>> set(Type<T> item) {
    return new Type<Set<T>>(new ListCodec<>(item, true), Shape.list(item.typedShape())).unique();
  }

  /** A {@code Map}, in the order of first appearance. */
  public static <K, V> Type<Map<K, V>> map(Type<K> key, Type<V> value) {
    return new Type<>(
        new MapCodec<>(key, value),
        Shape.map(key.isPlainText() ? null : key.typedShape(), value.shape),
        List.of(),
        !key.constraints.isEmpty() && key.codec instanceof TextCodec);
  }

  /** An interface or record with keys of its own. */
  public static <T> Type<T> section(SectionType<T> type) {
    return new Type<>(type.codec(), Shape.section(type.shape()));
  }

  /** A sealed interface, whose {@code type} key holds one of these names. */
  public static <T> Type<T> sealed(
      Class<T> type, List<String> names, List<SectionType<? extends T>> subtypes) {
    Choice choice =
        new Choice(List.copyOf(names), subtypes.stream().map(SectionType::shape).toList());
    return new Type<>(SealedCodec.of(type, choice, subtypes), Shape.choice(choice));
  }

  /** With {@code @Prefer}. */
  public Type<T> prefer() {
    return with(shape.policy().withMerge(Tags.Merge.PREFER));
  }

  /** With {@code @Concat}. */
  public Type<T> concat() {
    Type<T> concatenated = with(shape.policy().withMerge(Tags.Merge.CONCAT));
    Merger<?> blocks = codec.unwrapped().joiner();
    return blocks == null ? concatenated : concatenated.folding(blocks);
  }

  /** With {@code @Concat(unique = true)}. */
  public Type<T> unique() {
    return with(shape.policy().withUnique());
  }

  /** With {@code @Concat(by = key)}. */
  public Type<T> mergedBy(String key) {
    return with(shape.policy().withBy(key));
  }

  /** With {@code @Concat(shallow = true)}. After {@link #mergedBy}, it applies to the items. */
  public Type<T> shallow() {
    Shape item = shape.element();
    return shape.policy().by() == null
        ? with(shape.policy().withShallow())
        : with(shape.withElement(item.with(item.policy().withShallow())));
  }

  /** With {@code @EntryDefaults}. */
  public Type<T> entryDefaults(String key) {
    return with(shape.policy().withEntryDefaults(key));
  }

  /** With {@code @OneOrMany}. */
  public Type<T> oneOrMany() {
    return with(shape.policy().withOneOrMany());
  }

  /**
   * With {@code @MergeWith}. On an {@code Optional} or {@code Secret}, call it on the type within.
   */
  public Type<T> mergedWith(Merger<T> fold) {
    return folding(fold);
  }

  /** For a single value with a {@code Secret} among its parts, which makes its whole text one. */
  public Type<T> holdingSecret() {
    return with(shape.asSecret());
  }

  /** With {@code @Interpret}. */
  public Type<T> interpreted(Interpretation interpretation) {
    return with(shape.with(interpretation));
  }

  /** With one more constraint. */
  public Type<T> constrained(Constraint constraint) {
    List<Constraint> all = new ArrayList<>(constraints);
    all.add(constraint);
    return new Type<>(codec, shape, all, constrainsKeys);
  }

  private Type<T> with(Policy policy) {
    return with(shape.with(policy));
  }

  private Type<T> with(Shape other) {
    return new Type<>(codec, other, constraints, constrainsKeys);
  }

  private Type<T> folding(Merger<?> fold) {
    return with(shape.with(new TypeSemantics<>(this, Folding.of(codec.unwrapped(), fold))));
  }

  /** A type without its constraints. */
  static <T> Type<T> bare(Codec<T> codec, Shape shape) {
    return new Type<>(codec, shape);
  }

  /** Whether a constraint applies to the value or to one that its containers hold. */
  boolean isConstrained() {
    Type<?> inner = codec.element();
    return !constraints.isEmpty() || constrainsKeys || (inner != null && inner.isConstrained());
  }

  /** The shape, able to compare its values by this type. */
  Shape typedShape() {
    return shape.semantics() != null ? shape : shape.with(new TypeSemantics<>(this, null));
  }

  boolean isPlainText() {
    return codec instanceof ScalarCodec<T> scalar && scalar.isText() && constraints.isEmpty();
  }

  /**
   * Converts a scalar whose text alone decides its value. Returns null for any other node, and for
   * any fault, which {@link #read} then reports.
   */
  @Nullable T readPlain(@Nullable Node node) {
    if (!(node instanceof ScalarNode scalar) || !shape.takesAsWritten(scalar)) {
      return null;
    }
    T read = codec.readPlain(scalar);
    for (int i = 0; read != null && i < constraints.size(); i++) {
      read = constraints.get(i).accepts(read) ? read : null;
    }
    return read;
  }

  /** Reads a value, set or not. Returns null after reporting a fault. */
  @Nullable T read(Merged written, Findings findings) {
    if (findings.deep && written.needsAudit()) {
      Audit.local(written, findings.found());
    }
    try {
      // Most values have none, and the test for null spares their start the enum.
      Interpretation meaning = written.interpretation();
      Merged value =
          meaning != null && meaning == Interpretation.EXPR && !codec.keepsExpressions()
              ? Expressions.evaluate(written)
              : written;
      return readEvaluated(value, findings);
    } catch (ConfigException e) {
      return findings.fail(e.diagnostics());
    }
  }

  @Nullable T readEvaluated(Merged value, Findings findings) {
    if (value.winner() instanceof InvalidNode invalid) {
      return findings.fail(ValueMessages.of(value, invalid));
    }
    if (!value.isSet() && !codec.readsAbsent()) {
      return findings.fail(ValueMessages.missing(value, codec.expected()));
    }
    T result = codec.read(value, findings);
    return result == null || constraints.isEmpty() || satisfies(result, value, findings)
        ? result
        : null;
  }

  private boolean satisfies(T result, Merged value, Findings findings) {
    if (codec instanceof ConvertedCodec && ConvertedCodec.isKeyOfDefault(value)) {
      return true;
    }
    int before = findings.failures();
    for (Constraint constraint : constraints) {
      constraint.check(result, value, findings);
    }
    return findings.failures() == before;
  }
}
