package dev.lamina.internal.placeholder;

import dev.lamina.annotations.Interpretation;
import dev.lamina.internal.merge.Expander;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import java.util.List;
import java.util.Map;

/** Placeholders over one set of variables. Each value gets an {@link Substitution} of its own. */
public final class Placeholders implements Expander {
  private final Map<String, String> variables;

  public Placeholders(Map<String, String> variables) {
    this.variables = variables;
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
  public List<Node> items(Merged list, ListNode layer) {
    return ListPlaceholders.items(list, layer);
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
