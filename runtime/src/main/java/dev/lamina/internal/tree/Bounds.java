package dev.lamina.internal.tree;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceInfo;

/** The limits on what is read, in the form that readers use. */
public record Bounds(
    long fileBytes, long notebookBytes, int depth, int nodes, int placeholderChars) {
  public static final Bounds DEFAULT = new Bounds(16 << 20, 256 << 20, 256, 1_000_000, 1 << 20);

  /** The error for passing a limit, which is named by its method on {@code Limits}. */
  public static Diagnostic exceeded(String message, String setter, SourceInfo source) {
    return DiagnosticCode.LIMIT_EXCEEDED
        .error(message, source)
        .withDetail("the app can raise this limit with Limits." + setter);
  }
}
