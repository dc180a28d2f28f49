package dev.lamina.internal.report;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.DiagnosticCode;
import java.util.List;

/** Tells the faults that a further layer or variable would mend from those in what is written. */
public final class Gaps {
  /** How the error ends for a placeholder that names nothing. */
  public static final String NOT_SET = ", which is neither a variable nor a key that is set";

  private Gaps() {}

  /** Whether a fault is that a value is missing, for a getter, a constraint or a placeholder. */
  public static boolean isGap(Diagnostic fault) {
    return isMissingValue(fault)
        || (fault.code().equals(DiagnosticCode.UNRESOLVED_PLACEHOLDER.id())
            && fault.message().endsWith(NOT_SET));
  }

  public static List<Diagnostic> without(List<Diagnostic> faults) {
    return faults.stream().filter(fault -> !isGap(fault)).toList();
  }

  public static boolean isMissingValue(Diagnostic fault) {
    return fault.code().equals(DiagnosticCode.MISSING_VALUE.id())
        || (fault.code().equals(DiagnosticCode.CONSTRAINT_VIOLATED.id())
            && fault.message().matches("(?s).*, found (nothing|null)"));
  }
}
