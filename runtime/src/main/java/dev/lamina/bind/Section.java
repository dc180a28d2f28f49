package dev.lamina.bind;

import dev.lamina.internal.merge.Audit;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.Placeholders;
import dev.lamina.internal.tree.MapNode;
import java.lang.invoke.VarHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of one section, each read once, on demand.
 *
 * <p>An overlay costs what it changes: where the layers on top leave a key alone, its value is
 * taken from the same section of the list below.
 */
public final class Section {
  /** Bounds the recursion when each of many layers was added and bound in turn. */
  private static final int MAX_BASES = 8;

  /** Read at every depth, with nothing to report. */
  private static final byte CLEAN = 1;

  /** The same in any overlay that leaves the key alone. */
  private static final byte SHARED = 2;

  /** Depends on other keys, or has something to report, so each overlay reads its own. */
  private static final byte PRIVATE = 4;

  final SectionType<?> type;
  final Merged value;
  private final @Nullable Section base;
  private final int bases;

  // Threads may race on these. A lost write only means that an equal result is worked out again.
  private final @Nullable Object[] values;
  private final byte[] states;
  private @Nullable Object instance;

  Section(SectionType<?> type, Merged value, @Nullable Section below) {
    boolean usable = below != null && below.bases < MAX_BASES && value.buildsOn(below.value);
    this.type = type;
    this.value = value;
    this.base = usable ? below : null;
    this.bases = base == null ? 0 : base.bases + 1;
    this.values = new Object[type.known().size()];
    this.states = new byte[values.length];
  }

  /**
   * The value of a key, which is safe to keep in a plain field.
   *
   * @throws ConfigException if it is missing or invalid
   */
  public <T> T get(Property<T> property) {
    Object known = values[property.index];
    if (known == null) {
      Report report = new Report(false);
      known = read(property, report);
      if (known == null) {
        throw value.context().failure(report.found());
      }
    }
    return property.cast(known);
  }

  Object instance() {
    Object known = instance;
    if (known == null) {
      known = publish(type.create(this));
      instance = known;
    }
    return known;
  }

  Merged field(Property<?> property) {
    return value.field(type.shape(), property.index);
  }

  /** Returns whether every key has a value. */
  boolean readAll(Report report) {
    int before = report.failures();
    List<Property<?>> properties = type.known();
    for (int i = 0; i < values.length; i++) {
      if (values[i] == null || (states[i] & CLEAN) == 0) {
        read(properties.get(i), report);
      }
    }
    return report.failures() == before;
  }

  private @Nullable Object read(Property<?> property, Report report) {
    int index = property.index;
    int found = report.size();
    Object read =
        base == null || value.changes(base.value, type.shape(), index)
            ? null
            : base.share(property, report.deep);
    if (read == null) {
      read = resolve(property, report);
    }
    if (read != null) {
      values[index] = publish(read);
      if (report.deep && report.size() == found) {
        states[index] |= CLEAN;
      }
    }
    return read;
  }

  private @Nullable Object resolve(Property<?> property, Report report) {
    Merged field = field(property);
    if (!field.isSet() && (property.defaultBody || property.defaultText != null)) {
      if (report.deep && field.needsAudit()) {
        Audit.local(field, report.found());
      }
      return Defaults.read(this, property, field, report);
    }
    Section below =
        base != null && field.winner() instanceof MapNode ? base.subsection(property) : null;
    return below == null ? property.type.read(field, report) : readOver(below, field, report);
  }

  private static @Nullable Object readOver(Section below, Merged field, Report report) {
    if (report.deep && field.needsAudit()) {
      Audit.local(field, report.found());
    }
    return below.type.codec().instantiate(new Section(below.type, field, below), report);
  }

  /** The lazy section under a key, if that is what the key holds. Making it converts nothing. */
  private @Nullable Section subsection(Property<?> property) {
    if (property.defaultBody
        || !(property.type.codec instanceof SectionCodec<?> codec)
        || !codec.type.isLazy
        || property.type.shape.isTyped()) {
      return null;
    }
    Object known = values[property.index];
    return (known != null ? known : read(property, new Report(false))) instanceof Bound bound
        ? bound.section
        : null;
  }

  /**
   * The value of a key for an overlay that leaves it alone, or null if the overlay must read its
   * own.
   */
  private @Nullable Object share(Property<?> property, boolean deep) {
    int index = property.index;
    if ((states[index] & (SHARED | PRIVATE)) == 0) {
      Merged field = field(property);
      boolean reachesOut =
          (property.defaultBody && !field.isSet()) || Placeholders.mayAffect(field);
      states[index] |= reachesOut ? PRIVATE : SHARED;
    }
    byte state = states[index];
    if ((state & PRIVATE) != 0) {
      return null;
    }
    Object known = values[index];
    if (known != null && (state & CLEAN) != 0) {
      return known;
    }
    if (!deep) {
      // A section that is not checked may yet fail, and its error must name the overlay's layers.
      return property.type.shape.holdsSections()
          ? null
          : known != null ? known : read(property, new Report(false));
    }
    Report report = new Report(true);
    known = read(property, report);
    if (report.size() > 0) {
      states[index] |= PRIVATE;
      return null;
    }
    return known;
  }

  /** Gives any object the guarantee of a final field, so that a racing reader sees it whole. */
  private static Object publish(Object made) {
    VarHandle.releaseFence();
    return made;
  }
}
