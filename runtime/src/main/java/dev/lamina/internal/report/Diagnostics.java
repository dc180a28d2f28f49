package dev.lamina.internal.report;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.secret.Secrets;
import java.util.ArrayList;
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

  /** The warnings about a configuration that no schema describes. */
  public static List<Diagnostic> warnings(Merged root) {
    List<Diagnostic> found = new ArrayList<>();
    Audit.layers(root, found);
    Audit.deep(root, found);
    found.removeIf(diagnostic -> diagnostic.severity() != Diagnostic.Severity.WARNING);
    return finish(root, found);
  }

  /**
   * Warnings are logged even if loading fails, since a mistyped variable often explains a missing
   * value.
   */
  public static void raise(List<Diagnostic> diagnostics) {
    List<Diagnostic> errors = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
        errors.add(diagnostic);
      } else {
        System.getLogger("dev.lamina").log(System.Logger.Level.WARNING, diagnostic.render());
      }
    }
    if (!errors.isEmpty()) {
      throw new ConfigException(errors);
    }
  }

  public static ConfigException failure(Merged about, Diagnostic error) {
    return failure(about, List.of(error));
  }

  public static ConfigException failure(Merged about, List<Diagnostic> errors) {
    return new ConfigException(finish(about, errors));
  }
}
