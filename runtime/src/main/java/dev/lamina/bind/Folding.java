package dev.lamina.bind;

import dev.lamina.Merger;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.merge.History;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Runs a merger over the layers' values. Constraints apply to the result, not to each part. */
final class Folding<T> {
  private final Codec<T> codec;
  private final Merger<T> merger;

  private Folding(Codec<T> codec, Merger<T> merger) {
    this.codec = codec;
    this.merger = merger;
  }

  @SuppressWarnings("unchecked") // The processor has checked the merger against the getter.
  static <T> Folding<T> of(Codec<T> codec, Merger<?> merger) {
    return new Folding<>(codec, (Merger<T>) merger);
  }

  Node fold(List<Merged> parts) {
    Merged top = parts.get(parts.size() - 1);
    Node place = Objects.requireNonNull(top.winner());
    Findings findings = new Findings(true);
    List<T> values = new ArrayList<>();
    boolean secret = false;
    for (Merged part : parts) {
      values.add(Type.bare(codec, part.shape()).read(part, findings));
      secret |= Secrets.hideIn(part);
    }
    findings.found().removeIf(found -> found.severity() != Diagnostic.Severity.ERROR);
    if (findings.size() > 0) {
      return new InvalidNode(findings.found(), List.of(place));
    }
    int step = 1;
    try {
      T result = values.get(0);
      for (; step < values.size(); step++) {
        result =
            Objects.requireNonNull(
                merger.merge(result, values.get(step)), "the merger returned null");
      }
      Node node = codec.write(result, place);
      return secret ? Secrets.mark(node) : node;
    } catch (Exception e) {
      Merged at = parts.get(Math.min(step, parts.size() - 1));
      Exception shown = secret ? new Exception() : e;
      return new InvalidNode(
          List.of(
              ValueMessages.refused(
                  DiagnosticCode.MERGE_FAILED,
                  at,
                  "cannot be merged with " + History.source(parts.get(step - 1)),
                  shown)),
          List.of(place));
    }
  }
}
