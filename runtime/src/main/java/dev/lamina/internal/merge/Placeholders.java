package dev.lamina.internal.merge;

import dev.lamina.annotations.Interpretation;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.internal.text.SecretNames;
import dev.lamina.internal.tree.Node;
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
public final class Placeholders {
  /** Expanded text, and whether a secret went into it. */
  private record Expansion(String text, boolean secret) {}

  private final Settings settings;
  private final Map<String, Expansion> done = new HashMap<>();
  private final List<String> chain;
  private final boolean findsSecrets;
  private int depth;

  private Placeholders(Context context, boolean findsSecrets) {
    this.findsSecrets = findsSecrets;
    this.settings = context.settings();
    this.chain = new ArrayList<>(context.pending);
  }

  static boolean appearIn(Merged value, ScalarNode scalar) {
    return value.context().settings().variables() != null
        && mayAppearIn(scalar)
        && value.interpretation() != Interpretation.STRING
        && value.interpretation() != Interpretation.EXPR;
  }

  /** Whether a value, or any inside it, may change when another key does. */
  public static boolean mayAffect(Merged value) {
    if (value.context().settings().variables() != null) {
      for (int i = 0; i < value.writes(); i++) {
        if (mayAppearIn(value.write(i))) {
          return true;
        }
      }
      // A default, here or further down, may hold one too.
      return value.shape().holdsSections() || !value.isSet();
    }
    return false;
  }

  private static boolean mayAppearIn(Node node) {
    if (node instanceof ScalarNode scalar) {
      return scalar.input().kind().isExpandable()
          && scalar.object() == null
          && scalar.type() != ScalarNode.Type.SECRET
          && scalar.text().contains("${");
    }
    for (Node child : Secrets.inside(node)) {
      if (mayAppearIn(child)) {
        return true;
      }
    }
    return false;
  }

  static String expand(Merged value) {
    return new Placeholders(value.context(), false).valueOf(value).text();
  }

  /** Whether a secret goes into a value. Only those who show it pay for finding out. */
  static boolean bringInASecret(Merged value) {
    return new Placeholders(value.context(), true).valueOf(value).secret();
  }

  private Expansion valueOf(Merged value) {
    ScalarNode scalar = (ScalarNode) Objects.requireNonNull(value.winner());
    boolean secret = findsSecrets && (Secrets.isWrittenAsOne(value) || Secrets.suspects(value));
    if (!appearIn(value, scalar)) {
      return new Expansion(scalar.text(), secret);
    }
    String path = value.path();
    Expansion expansion = done.get(path);
    if (expansion == null) {
      chain.add(path);
      expansion = expand(value, scalar.text(), 0, scalar.text().length());
      chain.remove(chain.size() - 1);
      expansion = new Expansion(expansion.text(), secret || expansion.secret());
      done.put(path, expansion);
    }
    return expansion;
  }

  private Expansion expand(Merged value, String text, int from, int to) {
    StringBuilder out = new StringBuilder();
    boolean secret = false;
    for (int i = from; i < to; ) {
      if (text.startsWith("$${", i)) {
        out.append("${");
        i += 3;
      } else if (text.startsWith("${", i)) {
        Placeholder placeholder = Placeholder.at(value, text, i, to);
        Expansion part = resolve(placeholder);
        if (out.length() + part.text().length() > settings.bounds().placeholderChars()) {
          throw placeholder.tooLong(settings.bounds().placeholderChars());
        }
        out.append(part.text());
        secret |= part.secret();
        i = placeholder.end();
      } else {
        out.append(text.charAt(i++));
      }
    }
    return new Expansion(out.toString(), secret);
  }

  private Expansion resolve(Placeholder placeholder) {
    if (++depth + placeholder.value().context().pending.size() > settings.bounds().depth()) {
      throw placeholder.tooDeep(settings.bounds().depth());
    }
    Expansion found = lookUp(placeholder);
    if (placeholder.fallbackStart() >= 0 && (found == null || found.text().isEmpty())) {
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
  private @Nullable Expansion lookUp(Placeholder placeholder) {
    String name = placeholder.name();
    String variable = Objects.requireNonNull(settings.variables()).get(name);
    if (variable != null) {
      return new Expansion(variable, findsSecrets && SecretNames.looksSecret(name));
    }
    Merged value = placeholder.value();
    if (value.context().pending.contains(value.path())) {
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
      target = Values.orDefault(follow(freshRoot(value), KeyPath.parse(name)));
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
    List<Object> steps;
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
   * Follows a path from a value's own root, with its caches, unless merging may be waiting for this
   * expansion and the path needs such merging too.
   */
  private Merged follow(Merged value, List<Object> steps) {
    Merged at = value;
    boolean awaited = false;
    for (Merged up = value; up != null; up = up.parent()) {
      awaited |= up.shape().mergingReadsValues();
      at = up;
    }
    for (Object step : steps) {
      SectionShape section = at.shape().section;
      Field field = section != null && step instanceof String key ? section.find(key) : null;
      Shape next = field != null ? field.shape() : at.shape().element();
      if (value.parent() != null
          && ((awaited && next.mergingReadsValues())
              || (step instanceof Integer && ListPlaceholders.mayAppearIn(at)))) {
        return follow(freshRoot(value), steps);
      }
      at = section != null && field == null ? Values.undeclared(at, section, step) : at.get(step);
    }
    return at;
  }

  /**
   * Merging and default methods start expansions of their own. Under this root they know which are
   * under way.
   */
  private Merged freshRoot(Merged value) {
    return new Context(value.context().stack, value.context().shape, List.copyOf(chain)).root();
  }
}
