package dev.lamina.maven;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** The faults of all stacks, each one once. */
final class Report {
  private record Finding(Fault fault, List<Stack> stacks) {}

  private final Map<List<String>, Finding> findings = new LinkedHashMap<>();
  private int checked;

  void add(Stack stack, List<Fault> faults) {
    checked++;
    for (Fault fault : faults) {
      findings
          .computeIfAbsent(fault.identity(), key -> new Finding(fault, new ArrayList<>()))
          .stacks()
          .add(stack);
    }
  }

  /** Logs the faults, and ends with the count: in the log, or as the reason for failing. */
  void finish(Log log, String schema, boolean failOnWarning) throws MojoFailureException {
    int errors = 0;
    for (Finding finding : findings.values()) {
      // One entry for a fault, so that the modules of a parallel build cannot split its snippet.
      if (finding.fault().isError()) {
        errors++;
        log.error(describe(finding));
      } else {
        log.warn(describe(finding));
      }
    }
    int warnings = findings.size() - errors;
    String summary = PluginMessages.summary(checked, schema, errors, warnings);
    if (errors > 0) {
      throw new MojoFailureException(summary);
    }
    if (warnings > 0 && failOnWarning) {
      throw PluginMessages.failedOnWarnings(summary);
    }
    log.info(summary);
  }

  private String describe(Finding finding) {
    Fault fault = finding.fault();
    List<Stack> stacks = finding.stacks().stream().distinct().toList();
    boolean isPlain =
        stacks.size() == checked || (stacks.size() == 1 && fault.liesIn(stacks.get(0)));
    return fault.position().map(PluginMessages::link).orElse("")
        + fault.text()
        + (isPlain ? "" : PluginMessages.foundIn(stacks));
  }
}
