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
  record Expansion(String text, boolean secret) {}

  private final Settings settings;
  private final Map<String, Expansion> done = new HashMap<>();
  private final List<String> chain;
  private int depth;

  private Placeholders(Context context) {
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

  static Expansion expand(Merged value) {
    return new Placeholders(value.context()).valueOf(value);
  }

  private Expansion valueOf(Merged value) {
    ScalarNode scalar = (ScalarNode) Objects.requireNonNull(value.winner());
    boolean secret =
        Secrets.isDeclared(value)
            || Secrets.suspects(value)
            || scalar.type() == ScalarNode.Type.SECRET;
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
      return new Expansion(variable, SecretNames.looksSecret(name));
    }
    Merged value = placeholder.value();
    if (value.context().pending.contains(value.path())) {
      throw placeholder.cyclic(chain, value.path());
    }
    Merged target = find(rootFor(value), name);
    if (target == null) {
      return null;
    }
    if (chain.contains(target.path())) {
      throw placeholder.cyclic(chain, target.path());
    }
    if (!target.isSet()) {
      target = Values.orDefault(Objects.requireNonNull(find(freshRoot(value), name)));
    }
    if (target.isSet() && !(target.winner() instanceof ScalarNode)) {
      throw placeholder.notScalar(target);
    }
    return target.isSet() ? valueOf(target) : null;
  }

  /** The value's own root, with its caches, unless merging itself waits for this expansion. */
  private Merged rootFor(Merged value) {
    Merged root = value;
    for (Merged at = value; at != null; at = at.parent()) {
      Shape shape = at.shape();
      if (at.isTypeKey()
          || shape.policy.unique()
          || shape.policy.by() != null
          || (shape.typing != null && shape.typing.folds())) {
        return freshRoot(value);
      }
      root = at;
    }
    return root;
  }

  /**
   * Merging and default methods start expansions of their own. Under this root they know which are
   * under way.
   */
  private Merged freshRoot(Merged value) {
    return new Context(value.context().stack, value.context().shape, List.copyOf(chain)).root();
  }

  private static @Nullable Merged find(Merged root, String name) {
    Merged target = root;
    try {
      for (Object step : KeyPath.parse(name)) {
        target = target.get(step);
      }
    } catch (IllegalArgumentException notAPath) {
      return null;
    }
    // Keys match in any case, but an unset ${HOST} does not mean the key host.
    boolean variableName = name.equals(KeyNames.environment(name)) && !target.path().equals(name);
    return variableName || target.parent() == null ? null : target;
  }
}
