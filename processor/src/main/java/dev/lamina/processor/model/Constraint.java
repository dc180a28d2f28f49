package dev.lamina.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * One rule from a validation annotation.
 *
 * @param annotation its simple name, for messages
 * @param message the user's own wording, if any
 */
public record Constraint(String annotation, Rule rule, @Nullable String message) {
  /** What a value must satisfy. */
  public sealed interface Rule {}

  /** A lower or upper limit on a number. */
  public record Limit(boolean isLower, String decimal, boolean inclusive) implements Rule {}

  /** Limits on the length of text or the size of a collection. */
  public record Size(int min, int max) implements Rule {}

  /** A regular expression that the whole text matches. */
  public record Matches(String regex, int flags) implements Rule {}

  /** The most digits before and after the point. */
  public record Digits(int integer, int fraction) implements Rule {}

  /** The rules that have no arguments. */
  public enum Plain implements Rule {
    NOT_NULL,
    NOT_EMPTY,
    NOT_BLANK,
    EMAIL,
    TRUE,
    FALSE
  }
}
