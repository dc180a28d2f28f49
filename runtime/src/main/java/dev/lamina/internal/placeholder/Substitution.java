package dev.lamina.internal.placeholder;

import dev.lamina.annotations.Interpretation;
import dev.lamina.internal.format.process.ServiceLinks;
import dev.lamina.internal.merge.Expander;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.Resolution;
import dev.lamina.internal.merge.SectionValues;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.text.PlaceholderSyntax;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Expands the placeholders of one value, after merging. */
final class Substitution {
  private final Variables variables;
  private final Bounds bounds;
  private final KeyFinder keys;
  private final Map<String, String> done = new HashMap<>();
  private final List<String> usedVariables = new ArrayList<>();
  private final List<Merged> usedValues = new ArrayList<>();
  private final List<String> chain;
  private int depth;

  private Substitution(Variables variables, Resolution resolution, boolean apart) {
    this.variables = variables;
    this.bounds = resolution.settings().bounds();
    this.chain = new ArrayList<>(resolution.pending());
    this.keys = new KeyFinder(chain, apart);
  }

  static Expander.Expanded of(Merged value, Variables variables) {
    Substitution run = new Substitution(variables, value.resolution(), false);
    return new Expander.Expanded(run.valueOf(value), run.usedVariables, run.usedValues);
  }

  /** The text of a value that is still being made, without touching the values around it. */
  static String apart(Merged value, Variables variables) {
    return new Substitution(variables, value.resolution(), true).valueOf(value);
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

        i = placeholder.syntax().end();
      } else {
        out.append(text.charAt(i++));
      }
    }
    return out.toString();
  }

  private String resolve(Placeholder placeholder) {
    Merged value = placeholder.value();
    PlaceholderSyntax syntax = placeholder.syntax();
    if (++depth + value.resolution().pending().size() > bounds.depth()) {
      throw placeholder.tooDeep(bounds.depth());
    }
    String found = lookUp(placeholder, syntax.name());
    if (found == null && placeholder.nameWithColon() != null) {
      found = lookUp(placeholder, placeholder.nameWithColon());
    }
    boolean emptyIsUnset = syntax.isShellForm() || value.shape().refusesEmpty();
    if (syntax.hasFallback() && (found == null || (found.isEmpty() && emptyIsUnset))) {
      Fallbacks.check(placeholder, variables);

      found = expand(value, syntax.text(), syntax.fallbackStart(), syntax.end() - 1);
    }
    if (found == null) {
      throw placeholder.unresolved();
    }
    depth--;
    return found;
  }

  /** A variable comes before a key, so that {@code port: ${PORT}} does not name itself. */
  private @Nullable String lookUp(Placeholder placeholder, String name) {
    String text = variables.first().get(name);
    if (text != null
        && text.contains("://")
        && wantsANumber(placeholder)
        && ServiceLinks.isAddress(text)) {
      return null;
    }
    if (text == null) {
      Merged key = key(placeholder, name);
      if (key != null) {
        return valueOf(key);
      }
      text = variables.last(name);
    }
    if (text != null) {
      usedVariables.add(name);
    }
    return text;
  }

  /** By its getter, by its fallback, or since it stands where a URL has its port. */
  private static boolean wantsANumber(Placeholder placeholder) {
    PlaceholderSyntax syntax = placeholder.syntax();
    return placeholder.value().shape().kind() == Shape.Kind.NUMBER
        || syntax.fallback().matches("[0-9]+")
        || syntax.text().substring(0, syntax.start()).matches("(?s).*://[^/]+:");
  }

  /** The single value that a name means, or its default; null if it has neither. */
  private @Nullable Merged key(Placeholder placeholder, String name) {
    Merged value = placeholder.value();
    if (value.resolution().pending().contains(value.path())) {
      throw placeholder.cyclic(chain, value.path());
    }
    Merged target = keys.find(value, name);
    if (target == null) {
      return null;
    }
    if (chain.contains(target.path())) {
      throw placeholder.cyclic(chain, target.path());
    }
    if (!target.isSet()) {
      target = keys.findDefault(value, name, target);
    }
    if (target.shape().refusesEmpty()
        && Placeholders.appearIn(target)
        && valueOf(target).isEmpty()) {
      target = SectionValues.orDefault(target.only(NullNode.at(target.written().get(0))));
    }
    if (target.isSet() && target.interpretation() == Interpretation.EXPR) {
      throw placeholder.unevaluated();
    }
    if (target.isSet() && !(target.winner() instanceof ScalarNode)) {
      throw placeholder.notScalar(target);
    }
    return target.isSet() ? target : null;
  }
}
