package dev.lamina.examples.lint;

import dev.lamina.ConfigValue;
import dev.lamina.annotations.Concat;
import dev.lamina.annotations.Key;
import dev.lamina.annotations.Prefer;
import dev.lamina.annotations.Shorthand;
import java.util.Map;
import java.util.Optional;

/**
 * One rule's settings. A bare value means {@code {value}}, so it keeps the other keys from below.
 */
interface Rule {
  /** A list replaces the one below, and false discards all that lay below. */
  @Shorthand(resetOn = "false")
  @Prefer
  Optional<ConfigValue> value();

  Optional<Severity> severity();

  @Key(old = "option")
  @Concat(shallow = true)
  Map<String, ConfigValue> options();

  Optional<String> reason();

  enum Severity {
    ERROR,
    WARNING,
    INFO
  }
}
