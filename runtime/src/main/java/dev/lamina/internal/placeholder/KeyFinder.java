package dev.lamina.internal.placeholder;

import dev.lamina.internal.keys.KeyPath;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.Resolution;
import dev.lamina.internal.merge.SectionValues;
import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.syntax.KeyNames;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the keys that the placeholders of one {@link Substitution} name. */
final class KeyFinder {
  /** One root for all values that are still being made, so that a large map is merged once. */
  private record Apart(Merged root) {}

  /** The paths that are being expanded. */
  private final List<String> chain;

  private final boolean apart;

  /** Whether merging may be waiting for any value that the expansion has passed through. */
  private boolean awaited;

  KeyFinder(List<String> chain, boolean apart) {
    this.chain = chain;
    this.apart = apart;
  }

  /** The key that a name means, set or not; null if it is no path or is meant as a variable. */
  @Nullable Merged find(Merged from, String name) {
    List<KeyPath.Step> steps;
    try {
      steps = KeyPath.parse(name);
    } catch (IllegalArgumentException notAPath) {
      return null;
    }
    // Keys match in any case, but an unset ${HOST} does not mean the key host.
    boolean exact = KeyNames.isVariable(name);
    Merged target = follow(from, steps, exact);
    return target.parent() == null || (exact && !target.path().equals(name)) ? null : target;
  }

  /** What the defaults of the key, and of the sections around it, make of one that is not set. */
  Merged findDefault(Merged from, String name, Merged unset) {
    Merged declared = unset.parent();
    if (declared == null || (declared.section() == null && declared.shape().choice() == null)) {
      return unset;
    }
    Merged at = freshRoot(from);
    for (KeyPath.Step step : KeyPath.parse(name)) {
      at = SectionValues.orDefault(at.get(step));
    }
    return at;
  }

  /**
   * Follows a path from the value's own root, to use its caches. But a set or merger reads its
   * values while it merges, and a path back into it would start that merge again without end. Such
   * a path is followed from a fresh root, which knows what is under way.
   */
  private Merged follow(Merged from, List<KeyPath.Step> steps, boolean exact) {
    Merged at = from;
    for (Merged up = from; up != null; up = up.parent()) {
      awaited |= up.shape().mergingReadsValues();
      at = up;
    }
    Resolution all = from.resolution();
    if (apart && all.pending().isEmpty()) {
      at = all.memo().once(Apart.class, () -> new Apart(all.awaiting(List.of("")).root())).root();
    }
    for (int i = 0; i < steps.size(); i++) {
      String key = steps.get(i).key();
      SectionShape section = at.shape().section();
      Field field = section != null && key != null ? section.find(key) : null;
      Shape next = field != null ? field.shape() : at.shape().element();
      if (from.parent() != null
          && ((awaited && next.mergingReadsValues())
              || (key == null && ListPlaceholders.mayAppearIn(at)))) {
        return follow(freshRoot(from), steps, exact);
      }
      List<String> rest = steps.stream().skip(i).map(KeyPath.Step::key).toList();
      boolean onlyKeys = rest.stream().noneMatch(Objects::isNull);
      boolean undeclared = section != null ? field == null : at.shape().kind() == Shape.Kind.ANY;
      if (undeclared && !exact && onlyKeys) {
        Field dotted = section == null ? null : section.find(String.join(".", rest));
        return dotted != null ? at.get(dotted.key()) : SectionValues.selected(at, rest);
      } else if (at.shape().kind() == Shape.Kind.MAP && next.isScalar() && onlyKeys) {
        return at.get(String.join(".", rest));
      }
      at =
          section != null && field == null && key != null
              ? SectionValues.undeclared(at, section, key)
              : child(at, steps.get(i));
    }
    return at;
  }

  /** The entry that holds a map's defaults is not among its entries, but is written there. */
  private static Merged child(Merged parent, KeyPath.Step step) {
    String key = step.key();
    boolean named = key != null && key.equals(parent.shape().policy().entryDefaults());
    Merged defaults = named ? parent.entryDefaults() : null;
    return defaults != null ? defaults : parent.get(step);
  }

  /**
   * Merging and default methods start expansions of their own. Under this root they know which are
   * under way.
   */
  private Merged freshRoot(Merged from) {
    return from.resolution().awaiting(List.copyOf(chain)).root();
  }
}
