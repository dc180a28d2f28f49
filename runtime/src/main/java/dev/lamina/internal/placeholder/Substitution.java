package dev.lamina.internal.placeholder;

import dev.lamina.annotations.Interpretation;
import dev.lamina.internal.keys.KeyPath;
import dev.lamina.internal.merge.Expander;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.Resolution;
import dev.lamina.internal.merge.SectionValues;
import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.ScalarNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Expands {@code ${NAME}}, {@code ${other.key}} and {@code ${NAME:-fallback}} in one value, after
 * merging.
 */
final class Substitution {

  private final Map<String, String> variables;
  private final Bounds bounds;
  private final Map<String, String> done = new HashMap<>();
  private final List<String> usedVariables = new ArrayList<>();
  private final List<Merged> usedValues = new ArrayList<>();
  private final List<String> chain;

  private int depth;

  /** Whether merging may be waiting for any value that this expansion has passed through. */
  private boolean awaited;

  private Substitution(Map<String, String> variables, Resolution resolution) {
    this.variables = variables;
    this.bounds = resolution.settings().bounds();
    this.chain = new ArrayList<>(resolution.pending());
  }

  static Expander.Expanded of(Merged value, Map<String, String> variables) {
    Substitution expansion = new Substitution(variables, value.resolution());
    return new Expander.Expanded(
        expansion.valueOf(value), expansion.usedVariables, expansion.usedValues);
  }

  private String valueOf(Merged value) {
    String text = ((ScalarNode) Objects.requireNonNull(value.winner())).text();
    usedValues.add(value);
    if (!Placeholders.appearIn(value)) {
      return text;
    }
    String path = value.path();
    String expanded = done.get(path);
    if (expanded == null) {
      chain.add(path);
      expanded = expand(value, text, 0, text.length());
      chain.remove(chain.size() - 1);
      done.put(path, expanded);
    }
    return expanded;
  }

  private String expand(Merged value, String text, int from, int to) {
    StringBuilder out = new StringBuilder();

    for (int i = from; i < to; ) {
      if (text.startsWith("$${", i)) {
        out.append("${");
        i += 3;
      } else if (text.startsWith("${", i)) {
        Placeholder placeholder = Placeholder.at(value, text, i, to);
        String part = resolve(placeholder);
        if (out.length() + part.length() > bounds.placeholderChars()) {
          throw placeholder.tooLong(bounds.placeholderChars());
        }
        out.append(part);

        i = placeholder.end();
      } else {
        out.append(text.charAt(i++));
      }
    }
    return out.toString();
  }

  private String resolve(Placeholder placeholder) {
    if (++depth + placeholder.value().resolution().pending().size() > bounds.depth()) {
      throw placeholder.tooDeep(bounds.depth());
    }
    String found = lookUp(placeholder);
    if (placeholder.fallbackStart() >= 0 && (found == null || found.isEmpty())) {
      found =
          expand(
              placeholder.value(),
              placeholder.text(),
              placeholder.fallbackStart(),
              placeholder.end() - 1);
    }
    if (found == null) {
      throw placeholder.unresolved();
    }
    depth--;
    return found;
  }

  /**
   * A variable of exactly this name comes first, so that {@code port: ${PORT}} does not name
   * itself.
   */
  private @Nullable String lookUp(Placeholder placeholder) {
    String name = placeholder.name();
    String variable = variables.get(name);
    if (variable != null) {
      if (!variable.isEmpty()) {
        usedVariables.add(name);
      }
      return variable;
    }
    Merged value = placeholder.value();
    if (value.resolution().pending().contains(value.path())) {
      throw placeholder.cyclic(chain, value.path());
    }
    Merged target = find(value, name);
    if (target == null) {
      return null;
    }
    if (chain.contains(target.path())) {
      throw placeholder.cyclic(chain, target.path());
    }
    if (!target.isSet() && Objects.requireNonNull(target.parent()).section() != null) {
      target = SectionValues.orDefault(follow(freshRoot(value), KeyPath.parse(name)));
    }
    if (target.isSet() && target.interpretation() == Interpretation.EXPR) {
      throw placeholder.unevaluated();
    }
    if (target.isSet() && !(target.winner() instanceof ScalarNode)) {
      throw placeholder.notScalar(target);
    }
    return target.isSet() ? valueOf(target) : null;
  }

  /** The key that a name means, or null if it is no path or is meant as a variable. */
  private @Nullable Merged find(Merged value, String name) {
    List<KeyPath.Step> steps;
    try {
      steps = KeyPath.parse(name);
    } catch (IllegalArgumentException notAPath) {
      return null;
    }
    Merged target = follow(value, steps);
    // Keys match in any case, but an unset ${HOST} does not mean the key host.
    boolean variableName = name.equals(KeyNames.environment(name)) && !target.path().equals(name);
    return variableName || target.parent() == null ? null : target;
  }

  /**
   * Follows a path from the value's own root, to use its caches. But a set or merger reads its
   * values while it merges, and a path back into it would start that merge again without end. Such
   * a path is followed from a fresh root, which knows what is under way.
   */
  private Merged follow(Merged value, List<KeyPath.Step> steps) {
    Merged at = value;

    for (Merged up = value; up != null; up = up.parent()) {
      awaited |= up.shape().mergingReadsValues();
      at = up;
    }
    for (KeyPath.Step step : steps) {
      SectionShape section = at.shape().section();
      Field field = section != null && step.key() != null ? section.find(step.key()) : null;
      Shape next = field != null ? field.shape() : at.shape().element();
      if (value.parent() != null
          && ((awaited && next.mergingReadsValues())
              || (step.key() == null && ListPlaceholders.mayAppearIn(at)))) {
        return follow(freshRoot(value), steps);
      }
      at =
          section != null && field == null && step.key() != null
              ? SectionValues.undeclared(at, section, step.key())
              : at.get(step);
    }
    return at;
  }

  /**
   * Merging and default methods start expansions of their own. Under this root they know which are
   * under way.
   */
  private Merged freshRoot(Merged value) {
    return value.resolution().awaiting(List.copyOf(chain)).root();
  }
}
