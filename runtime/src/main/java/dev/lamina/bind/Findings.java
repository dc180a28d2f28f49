package dev.lamina.bind;

import dev.lamina.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one read has found wrong. */
@SuppressWarnings("TypeParameterUnusedInFormals") // The result is always null, so no cast hides.
final class Findings {
  /** Whether lazy sections are read through, and keys are audited. */
  final boolean deep;

  /** Whether the checks of an interface run although some of its keys have no value. */
  final boolean partial;

  private @Nullable List<Diagnostic> found;
  private int failures;

  Findings(boolean deep) {
    this(deep, false);
  }

  Findings(boolean deep, boolean partial) {
    this.deep = deep;
    this.partial = partial;
  }

  /** Notes an error. Returns null, which is how a read says that it failed. */
  <T> @Nullable T fail(Diagnostic error) {
    return fail(List.of(error));
  }

  <T> @Nullable T fail(List<Diagnostic> errors) {
    found().addAll(errors);
    failures++;
    return null;
  }

  /** Grows with each failed read, so that a caller can tell whether any of its own failed. */
  int failures() {
    return failures;
  }

  int size() {
    return found == null ? 0 : found.size();
  }

  List<Diagnostic> found() {
    if (found == null) {
      found = new ArrayList<>();
    }
    return found;
  }
}
