package dev.lamina.internal.tree;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.source.SourceInfo;

/**
 * Every kind of diagnostic that the runtime reports. The manual's table of codes is tested against
 * it.
 */
public enum DiagnosticCode {
  SYNTAX,
  ENCODING,
  SUSPICIOUS_CHARACTER,
  DUPLICATE_KEY,
  INVALID_ROOT,
  UNKNOWN_TAG,
  INVALID_TAG,
  INVALID_MERGE,
  LIMIT_EXCEEDED,
  FILE_NOT_FOUND,
  UNREADABLE_FILE,
  UNWRITABLE_FILE,
  UNKNOWN_FORMAT,
  SOURCE_FAILED,
  INVALID_ARGUMENT,
  INVALID_EXTENDS,
  INVALID_SOURCE_MAP,
  EMPTY_FILE,
  BARE_NULL,
  EMPTY_LIST,
  NOTHING_TO_REMOVE,
  NEAR_MISS,
  INVALID_PROFILE,
  MISSING_VALUE,
  INVALID_VALUE,
  INVALID_INDEX,
  UNKNOWN_KEY,
  AMBIGUOUS_KEY,
  DEPRECATED_KEY,
  CONSTRAINT_VIOLATED,
  CHECK_FAILED,
  MERGE_FAILED,
  UNRESOLVED_PLACEHOLDER,
  AMBIGUOUS_PLACEHOLDER,
  CYCLIC_PLACEHOLDER,
  CYCLIC_DEFAULT,
  UNEXPANDED_TEXT,
  UNEVALUATED_EXPRESSION,
  MISSING_DEPENDENCY;

  /** The code as users see it, such as {@code unknown-key}. */
  public String id() {
    return KeyNames.kebab(name());
  }

  public Diagnostic error(String message, SourceInfo source) {
    return Diagnostic.error(id(), message, source);
  }

  public Diagnostic warning(String message, SourceInfo source) {
    return Diagnostic.warning(id(), message, source);
  }
}
