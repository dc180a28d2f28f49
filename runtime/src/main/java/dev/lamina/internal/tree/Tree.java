package dev.lamina.internal.tree;

import dev.lamina.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;

/**
 * What a layer holds.
 *
 * @param root a map, or a stack of maps
 * @param inputs what it was read from, lowest first
 * @param passedOver what the source holds that sets no key: .env lines outside the prefix, and
 *     arguments without two dashes
 */
public record Tree(
    String name, Node root, List<Input> inputs, List<Diagnostic> warnings, List<Entry> passedOver) {
  public Tree(String name, Node root, List<Input> inputs, List<Diagnostic> warnings) {
    this(name, root, inputs, warnings, List.of());
  }

  public Tree withRoot(Node other) {
    return new Tree(name, other, inputs, warnings, passedOver);
  }

  public Tree passingOver(List<Entry> others) {
    return new Tree(name, root, inputs, warnings, others);
  }

  /** The variables of the environment or of a .env file that are under the prefix. */
  public List<Entry> variablesInUse() {
    List<Entry> variables = new ArrayList<>();
    for (Node map : root.apart()) {
      if (map.input().kind() == Input.Kind.ENVIRONMENT) {
        variables.addAll(((MapNode) map).entries());
      }
    }
    return variables;
  }

  /** Those, and the other lines of a .env file. */
  public List<Entry> variables() {
    List<Entry> variables = variablesInUse();
    for (Entry other : passedOver) {
      if (other.input().kind() == Input.Kind.ENVIRONMENT) {
        variables.add(other);
      }
    }
    return variables;
  }

  public boolean hasEnvFile() {
    for (Input input : inputs) {
      if (input.isEnvFile()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a key at the top may depend on profiles, or may name a file. */
  public boolean dependsOnItsUse() {
    for (Node map : root.apart()) {
      for (Entry entry : ((MapNode) map).entries()) {
        if ((entry.mayNameAFile() && entry.input().namedFile() == null)
            || entry.key().startsWith("%")
            || entry.key().startsWith("spring")) {
          return true;
        }
      }
    }
    return false;
  }
}
