package dev.lamina.bind;

import dev.lamina.Binder;
import dev.lamina.Layers;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What a generated binder knows of one interface or record.
 *
 * @param <T> that interface or record
 */
public abstract class SectionType<T> {
  final Class<? super T> javaType;
  final String name;
  final boolean isLazy;
  private final SectionCodec<T> codec;
  private final SectionShape shape;

  private volatile @Nullable List<Property<?>> properties;
  private volatile @Nullable SchemaBinder<T> binder;

  /** Layers keep what each binder has read, so a binder for a path is made only once. */
  private final Map<String, Binder<T>> bindersByPath = new ConcurrentHashMap<>(0);

  /** The name is what origins of defaults show, such as {@code AppConfig.Server}. */
  @SuppressWarnings("this-escape") // Neither helper calls back before it is used.
  protected SectionType(Class<? super T> javaType, String name) {
    this.javaType = javaType;
    this.name = name;
    this.isLazy = javaType.isInterface();
    this.codec = new SectionCodec<>(this);
    this.shape = new DeclaredShape(this);
  }

  /**
   * The keys, in order. It is first called when they are needed, so a section may contain itself.
   */
  protected abstract List<Property<?>> properties();

  /** Makes the instance: a {@link Bound} for an interface, or the record itself. */
  protected abstract T create(Section section);

  /** Calls the getter of the property with this index. */
  protected abstract Object read(T instance, int index);

  /** For each {@code @Check} method, its message for a result of false. */
  protected List<String> checks() {
    return List.of();
  }

  /**
   * Runs the check with this index.
   *
   * @throws Exception whatever the check throws
   */
  protected boolean passes(T instance, int index) throws Exception {
    throw new IndexOutOfBoundsException(index);
  }

  /** The rule for lists, if this type states one. */
  protected Optional<ConfigSchema.Lists> lists() {
    return Optional.empty();
  }

  /** The treatment of unknown keys, if this type states one. */
  protected Optional<ConfigSchema.UnknownKeys> unknownKeys() {
    return Optional.empty();
  }

  /** The path at which this type is bound when it is the root; empty for the top. */
  protected String prefix() {
    return "";
  }

  /** The Javadoc of each key as plain text, or none at all. Only {@code --help} asks for it. */
  protected List<String> descriptions() {
    return List.of();
  }

  /** The binder that has this type as its root. */
  public final Binder<T> binder() {
    return schemaBinder();
  }

  /**
   * The origins of a configuration that a binder made.
   *
   * @throws IllegalArgumentException if the app implemented the interface itself
   */
  public final Trace trace(T config) {
    if (!(config instanceof Bound bound)) {
      throw new IllegalArgumentException("only a " + name + " from its binder has origins");
    }
    return new Trace(bound.section.type.codec, bound.section.value());
  }

  /** The origins of what these layers bind to. */
  public final Trace traceLayers(Layers layers) {
    return new Trace(codec, schemaBinder().merged(layers));
  }

  final Binder<T> binderAt(String path) {
    return bindersByPath.computeIfAbsent(path, prefix -> new SchemaBinder<>(this, prefix));
  }

  private SchemaBinder<T> schemaBinder() {
    SchemaBinder<T> known = binder;
    if (known == null) {
      known = new SchemaBinder<>(this, prefix());
      binder = known;
    }
    return known;
  }

  final List<Property<?>> known() {
    List<Property<?>> known = properties;
    if (known == null) {
      known = List.copyOf(properties());
      properties = known;
    }
    return known;
  }

  final SectionCodec<T> codec() {
    return codec;
  }

  final SectionShape shape() {
    return shape;
  }

  @SuppressWarnings("unchecked") // Type arguments are erased; the class is all that can be checked.
  final T javaType(Object instance) {
    return (T) instance;
  }

  final MapNode write(Object instance, Node place) {
    return codec.write(javaType(instance), place);
  }

  final Object valueOf(Object instance, Property<?> property) {
    return read(javaType(instance), property.index);
  }

  final Object identity(Object instance) {
    return codec.identity(javaType(instance));
  }
}
