package dev.lamina.spring;

import dev.lamina.Layers;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceInfo;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Joins the findings of schemas that share their layers with each other, and with Spring. */
final class Report {
  private static final String UNKNOWN_KEY = "unknown-key";

  private record Findings(Schema schema, List<Diagnostic> all) {
    boolean lacks(Diagnostic unknown) {
      return all.stream()
          .anyMatch(own -> own.code().equals(UNKNOWN_KEY) && own.source().equals(unknown.source()));
    }
  }

  private Report() {}

  /** Each fault once. A snippet masks the secrets of all schemas. */
  static List<Diagnostic> of(List<Schema> schemas, Layers layers, List<SourceInfo> secrets) {
    List<Findings> all =
        schemas.stream()
            .map(schema -> new Findings(schema, schema.binder().check(layers)))
            .toList();
    Set<Diagnostic> report = new LinkedHashSet<>();
    for (Findings findings : all) {
      for (Diagnostic found : findings.all) {
        if (!found.code().equals(UNKNOWN_KEY) || isNobodys(found, findings, all)) {
          report.add(found.withSecrets(secrets));
        }
      }
    }
    return List.copyOf(report);
  }

  private static boolean isNobodys(Diagnostic unknown, Findings finder, List<Findings> all) {
    // Only a schema without a prefix sees the top level, where Spring's and the system's keys are.
    if (unknown.path().matches("(?s)[^.\"]*|\"(?:\\\\.|[^\"\\\\])*+\"")) {
      return false;
    }
    // The schema with the longest prefix speaks for a key. Those that share one must all lack it.
    int depth = finder.schema.prefix().length();
    return all.stream()
        .filter(other -> other.schema.covers(unknown.path()))
        .noneMatch(
            other ->
                other.schema.prefix().length() > depth
                    || (other.schema.prefix().length() == depth && !other.lacks(unknown)));
  }
}
