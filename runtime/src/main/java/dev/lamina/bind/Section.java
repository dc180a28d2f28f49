package dev.lamina.bind;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.merge.Expander;
import dev.lamina.internal.merge.LayerStack;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.Audit;
import dev.lamina.internal.report.Diagnostics;
import dev.lamina.internal.tree.Node;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values of one section, read on demand.
 *
 * <p>An overlay costs what it changes. Its section is just the base's section and the keys that the
 * new layer writes there: a plain scalar is converted directly, without a look at any lower layer;
 * a key that the layer leaves alone is taken from the base; and only what is left goes to the
 * resolver.
 */
public final class Section {
  /** Bounds the recursion when each of many layers was added and bound in turn. */
  private static final int MAX_BASES = 8;

  private record Root(
      SchemaBinder<?> binder, LayerStack stack, @Nullable Section below, int bases) {}

  final SectionType<?> type;

  /** What the top layer writes here, if this is an overlay and the layer writes anything. */
  private final @Nullable Overlay added;

  // An overlay makes its merged value only on need: a root from its stack, others from their
  // parent.
  private final @Nullable Root root;
  private final @Nullable Section parent;
  private final int indexInParent;

  // Threads may race on these. A lost write only means that an equal result is worked out again.
  private @Nullable Merged value;
  private @Nullable Section base;
  private boolean baseIsKnown;
  private @Nullable ValueCache cache;
  private @Nullable Object instance;

  /** The default methods that each thread is in, outermost first. It is guarded by this section. */
  @Nullable Map<Thread, List<Property<?>>> defaultCalls;

  Section(SectionType<?> type, Merged value) {
    this(type, null, null, null, 0);
    this.value = value;
  }

  private Section(
      SectionType<?> type,
      @Nullable Overlay added,
      @Nullable Root root,
      @Nullable Section parent,
      int indexInParent) {
    this.type = type;
    this.added = added;
    this.root = root;
    this.parent = parent;
    this.indexInParent = indexInParent;
  }

  /** The root section of a stack. The other is that of the stack's base, if it has one. */
  static Section root(SchemaBinder<?> binder, LayerStack stack, @Nullable Section below) {
    int bases = below == null ? 0 : (Objects.requireNonNull(below.root).bases + 1) % MAX_BASES;
    Overlay added = below == null ? null : binder.overlayIn(stack.top());
    return new Section(
        binder.type, added, new Root(binder, stack, bases == 0 ? null : below, bases), null, 0);
  }

  /** Whether the top layer is known to write a map here. */
  boolean isOverlaid() {
    return added != null;
  }

  /**
   * The value of a key, which is safe to keep in a plain field.
   *
   * @throws ConfigException if it is missing or invalid
   */
  public <T> T get(Property<T> property) {
    ValueCache all = cache;
    Object known = all == null ? null : all.value(property.index);
    known = known != null ? known : readDirectly(property, false);
    return property.cast(publish(known != null ? known : readOrThrow(property)));
  }

  private Object readOrThrow(Property<?> property) {
    Section inner = overlay(property);
    if (inner != null) {
      return inner.instance();
    }
    Findings findings = new Findings(false);
    Object read = resolve(property, findings);
    if (read == null) {
      throw Diagnostics.failure(value(), findings.found());
    }
    return read;
  }

  Merged value() {
    Merged known = value;
    if (known == null) {
      known =
          parent != null
              ? parent.value().field(parent.type.shape(), indexInParent)
              : Objects.requireNonNull(root).binder.resolve(root.stack);
      value = publish(known);
    }
    return known;
  }

  Merged field(Property<?> property) {
    return value().field(type.shape(), property.index);
  }

  Object instance() {
    Object known = instance;
    if (known == null) {
      known = type.create(this);
      instance = publish(known);
    }
    return known;
  }

  /** Reads and keeps every key. Returns whether each has a value. */
  boolean readAll(Findings findings) {
    int before = findings.failures();
    List<Property<?>> properties = type.known();
    for (int i = 0; i < properties.size(); i++) {
      keep(properties.get(i), findings);
    }
    if (base != null) {
      // Overlays may live by the thousand, and this is seldom needed again.
      value = null;
    }
    return findings.failures() == before;
  }

  private @Nullable Object keep(Property<?> property, Findings findings) {
    ValueCache all = cache();
    Object read = all.value(property.index);
    if (read == null || (findings.deep && !all.isClean(property.index))) {
      int found = findings.size();
      read = readDirectly(property, findings.deep);
      read = read != null ? read : readByMerging(property, findings);
      if (read != null) {
        all.put(property.index, publish(read), findings.deep && findings.size() == found);
      }
    }
    return read;
  }

  private ValueCache cache() {
    ValueCache known = cache;
    if (known == null) {
      known = new ValueCache(type.known().size());
      cache = known;
    }
    return known;
  }

  /** Reads a key as a plain scalar or from the base. Returns null if neither way holds. */
  private @Nullable Object readDirectly(Property<?> property, boolean deep) {
    if (added == null || added.written(property.index) == null) {
      Section over = base();
      if (over != null) {
        return over.share(property, deep);
      }
    } else if (!deep) {
      return property.isLazySection ? null : added.plain(property);
    }
    // A check must also see what the scalar overrides.
    return property.type.readPlain(value().lastScalar(type.shape(), property.index));
  }

  /** Reads a key as an overlay's section, or else by the resolver. Returns null after a fault. */
  private @Nullable Object readByMerging(Property<?> property, Findings findings) {
    Section inner = overlay(property);
    if (inner == null) {
      return resolve(property, findings);
    }
    if (findings.deep) {
      Audit.local(inner.value(), findings.found());
    }
    return inner.type.codec().instantiate(inner, findings);
  }

  private @Nullable Node written(int index) {
    return added == null ? null : added.written(index);
  }

  private @Nullable Object resolve(Property<?> property, Findings findings) {
    Merged field = field(property);
    if (!property.defaultBody && property.defaultText == null) {
      return property.type.read(field, findings);
    }
    if (field.isSet()) {
      return property.type.read(Defaults.beneath(field, this, property), findings);
    }
    if (findings.deep && field.needsAudit()) {
      Audit.local(field, findings.found());
    }
    return Defaults.read(this, property, field, findings);
  }

  /** The lazy section under a key as an overlay, or null if it is for the resolver to make. */
  private @Nullable Section overlay(Property<?> property) {
    if (!property.isLazySection) {
      return null;
    }
    SectionType<?> inner = ((SectionCodec<?>) property.type.codec).type;
    Overlay keys = added == null ? null : added.inner(property.index, inner);
    if (keys == null && (written(property.index) != null || base() == null)) {
      return null;
    }
    Section section = new Section(inner, keys, null, this, property.index);
    return keys != null || section.base() != null ? section : null;
  }

  /** The same section without the top layer, if its values can be shared. */
  private @Nullable Section base() {
    if (!baseIsKnown) {
      Section found = parent != null ? parent.baseUnder(indexInParent) : baseOfRoot();
      base = found == null ? null : publish(found);
      baseIsKnown = true;
    }
    return base;
  }

  private @Nullable Section baseOfRoot() {
    if (root == null || root.below == null || added == null) {
      return null;
    }
    return root.binder.takes(root.below.value(), root.stack.top()) ? root.below : null;
  }

  private @Nullable Section baseUnder(int index) {
    Section over = base();
    if (over == null) {
      return null;
    }
    Object known = over.cache().value(index);
    if (!((known != null ? known : over.keep(type.known().get(index), new Findings(false)))
        instanceof Bound bound)) {
      return null;
    }
    Section below = bound.section;
    // A section that an !expr supplied (its result is tagged) is replaced, never merged into.
    if (below.parent == null && below.value().interpretation() != null) {
      return null;
    }
    Node written = written(index);
    return written == null || below.value().takes(written) ? below : null;
  }

  /**
   * The value of a key for an overlay that leaves it alone, or null if the overlay must read its
   * own.
   */
  private @Nullable Object share(Property<?> property, boolean deep) {
    ValueCache all = cache();
    Object shared = all.shared(property.index);
    return shared != null || all.isPrivate(property.index) ? shared : decideSharing(property, deep);
  }

  private @Nullable Object decideSharing(Property<?> property, boolean deep) {
    ValueCache all = cache();
    // A getter of the base's section could still throw, and its error would list the base's layers
    // as the ones searched. Only a section that has been checked is safe to share.
    if (!deep && property.type.shape.holdsSections() && !all.isClean(property.index)) {
      return null;
    }
    Merged field = field(property);
    Expander placeholders = field.resolution().settings().placeholders();
    boolean reachesOut =
        (property.defaultBody && (!field.isSet() || !field.shape().isScalar()))
            || (placeholders != null && placeholders.mayAffect(field));
    Findings findings = new Findings(true);
    Object read = reachesOut ? null : keep(property, findings);
    all.decideSharing(property.index, read != null && findings.size() == 0);
    return all.shared(property.index);
  }

  /** Gives any object the guarantee of a final field, so that a racing reader sees it whole. */
  static <T> T publish(T made) {
    VarHandle.releaseFence();
    return made;
  }
}
