package dev.lamina.internal.placeholder;

import dev.lamina.annotations.Interpretation;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.merge.Expander;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tree;
import java.util.Map;

/** Placeholders over one set of variables. Each value gets an {@link Substitution} of its own. */
public final class Placeholders implements Expander {
  private final Variables variables;

  private Placeholders(Variables variables) {
    this.variables = variables;
  }

  /** Over these variables and the keys, and nothing else. */
  public static Expander of(Map<String, String> variables) {
    return new Placeholders(new Variables(variables, false));
  }

  /**
   * Over the process's variables, the .env files among the layers, the keys and system properties.
   */
  public static Expander of(Map<String, String> process, Tree[] layers) {
    return new Placeholders(Variables.of(process, layers));
  }

  @Override
  public boolean appliesTo(Merged value) {
    return appearIn(value);
  }

  @Override
  public Expanded expand(Merged value) {
    return Substitution.of(value, variables);
  }

  @Override
  public boolean comesToNothing(Merged value) {
    // Keys are looked up under a root of their own, or two values that name each other would each
    // wait for the other's answer.
    if (!appearIn(value) || !value.resolution().pending().isEmpty()) {
      return false;
    }
    try {
      return Substitution.apart(value, variables).isEmpty();
    } catch (ConfigException reportedWhenRead) {
      return false;
    }
  }

  @Override
  public ListNode spread(Merged list, ListNode layer) {
    return layer.form() == ListNode.Form.TEXT ? ListPlaceholders.spread(list, layer) : layer;
  }

  @Override
  public boolean mayAffect(Merged value) {
    // A default, here or further down, may hold one too.
    return value.shape().holdsSections()
        || !value.isSet()
        || value.written().stream().anyMatch(Placeholders::mayAppearIn);
  }

  static boolean appearIn(Merged value) {
    return value.winner() instanceof ScalarNode scalar
        && mayAppearIn(scalar)
        && value.interpretation() != Interpretation.STRING
        && value.interpretation() != Interpretation.EXPR;
  }

  private static boolean mayAppearIn(Node node) {
    if (node instanceof ScalarNode scalar) {
      return scalar.input().kind().isExpandable()
          && scalar.object() == null
          && scalar.type() != ScalarNode.Type.SECRET
          && scalar.text().contains("${");
    }
    return node.children().stream().anyMatch(Placeholders::mayAppearIn);
  }
}
