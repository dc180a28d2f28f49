package dev.lamina.bind;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.Gaps;
import dev.lamina.internal.tree.DiagnosticCode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the faults in the entry that {@code @EntryDefaults} names, and tells each once. */
final class EntryDefaultFaults {
  private EntryDefaultFaults() {}

  /** The defaults need not be complete, but what they do say must be valid. */
  static void check(Type<?> value, Merged defaults, Findings findings) {
    Findings own = new Findings(true);
    if (defaults.isSet()) {
      value.read(defaults, own);
    }
    for (Diagnostic found : own.found()) {
      if (found.severity() == Diagnostic.Severity.WARNING) {
        findings.found().add(found);
      } else if (!Gaps.isMissingValue(found)
          && !found.code().equals(DiagnosticCode.CHECK_FAILED.id())) {
        findings.fail(found);
      }
    }
  }

  /** A fault in the defaults is told once, and not again for each entry that inherits it. */
  static void dropInherited(List<Diagnostic> found, Merged defaults) {
    String inside = defaults.path() + ".";
    Set<List<Object>> told = new HashSet<>();
    found.stream()
        .filter(each -> each.path().startsWith(inside))
        .forEach(each -> told.add(List.of(each.code(), each.source())));
    found.removeIf(
        each ->
            !each.path().startsWith(inside) && told.contains(List.of(each.code(), each.source())));
  }
}
