package dev.lamina.internal.report;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.secret.Secrets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** The last step before a diagnostic about a merged value reaches the app. */
public final class Diagnostics {
  private Diagnostics() {}

  /** Makes diagnostics fit to show: without repeats, in layer and line order, secrets masked. */
  public static List<Diagnostic> finish(Merged about, List<Diagnostic> found) {
    List<Diagnostic> finished = new ArrayList<>();
    for (Diagnostic diagnostic : new LinkedHashSet<>(found)) {
      finished.add(Secrets.mask(diagnostic, about));
    }
    return finished.isEmpty() ? List.of() : LayerIndex.of(about).sort(finished);
  }

  public static ConfigException failure(Merged about, Diagnostic error) {
    return failure(about, List.of(error));
  }

  public static ConfigException failure(Merged about, List<Diagnostic> errors) {
    return new ConfigException(finish(about, errors));
  }
}
