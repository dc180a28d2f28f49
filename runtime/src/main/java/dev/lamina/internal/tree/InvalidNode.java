package dev.lamina.internal.tree;

import dev.lamina.diagnostic.Diagnostic;
import java.util.List;

/**
 * Stands where a layer's keys contradict each other or a merger failed, so that reading just this
 * value fails.
 */
public final class InvalidNode extends Node {
  private final List<Diagnostic> problems;
  private final List<Node> candidates;

  /** The candidates are the values in dispute, kept so that secrets among them are still masked. */
  public InvalidNode(List<Diagnostic> problems, List<Node> candidates) {
    super(candidates.get(0).input(), candidates.get(0).start(), candidates.get(0).end(), Tags.NONE);
    this.problems = problems;
    this.candidates = candidates;
  }

  /** One node with one fault. */
  public static Node of(Diagnostic problem, Node written) {
    return new InvalidNode(List.of(problem), List.of(written));
  }

  public List<Diagnostic> problems() {
    return problems;
  }

  @Override
  public List<Node> children() {
    return candidates;
  }

  @Override
  Node copy(Tags own, Tags forChildren) {
    return this;
  }
}
