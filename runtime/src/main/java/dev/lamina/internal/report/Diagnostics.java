package dev.lamina.internal.report;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.secret.Secrets;
import java.util.List;

/** The last step before a diagnostic about a merged value reaches the app. */
public final class Diagnostics {
  private Diagnostics() {}

  /** Makes diagnostics fit to show: without repeats, in layer and line order, secrets masked. */
  public static List<Diagnostic> finish(Merged about, List<Diagnostic> found) {
    List<Diagnostic> masked =
        found.stream().distinct().map(each -> Secrets.mask(each, about)).toList();
    return masked.isEmpty() ? masked : LayerIndex.of(about).sort(masked);
  }

  public static ConfigException failure(Merged about, Diagnostic error) {
    return failure(about, List.of(error));
  }

  public static ConfigException failure(Merged about, List<Diagnostic> errors) {
    return new ConfigException(finish(about, errors));
  }
}
