package dev.lamina.microprofile;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceInfo;
import org.jspecify.annotations.Nullable;

/** The words for this package's faults. None repeats a value, which may be a secret. */
final class MicroProfileMessages {
  private MicroProfileMessages() {}

  /** The name is null for a cycle. */
  static Diagnostic unresolved(String key, @Nullable String name, SourceInfo place) {
    Diagnostic error =
        name == null
            ? Diagnostic.error(
                "cyclic-placeholder", "the expressions in " + key + " form a cycle", place)
            : Diagnostic.error(
                "unresolved-placeholder", key + " needs ${" + name + "}, which is not set", place);
    return error.withPath(key);
  }

  /** Completes "must be". */
  static String resolvable(@Nullable String name) {
    return name == null
        ? "free of cyclic expressions"
        : "free of ${" + name + "}, which is not set";
  }

  static Diagnostic failed(String source, RuntimeException cause) {
    return Diagnostic.error(
        "source-failed",
        source + " could not be read: it threw " + cause.getClass().getName(),
        new SourceInfo.Provenance(SourceInfo.Provenance.Kind.CODE, source));
  }
}
