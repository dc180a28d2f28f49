package dev.lamina.internal.merge;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.Node;

/** What can go wrong in merging itself. */
final class MergeMessages {
  private MergeMessages() {}

  static Diagnostic indexTooHigh(Merged list, int index, int size, Node item) {
    return DiagnosticCode.INVALID_INDEX
        .error(list.path() + " has no item " + index, item.source())
        .withDetail(
            (size == 0 ? "no lower layer gives it items" : "its last item is " + (size - 1))
                + ", and index "
                + size
                + " adds one");
  }

  static Diagnostic tooDeep(Merged value, Node node) {
    return Bounds.exceeded(
        "with dotted keys and shorthands spelled out, the nesting depth is more than "
            + value.resolution().settings().bounds().depth(),
        "withMaxDepth",
        node.source());
  }
}
