package dev.lamina.examples.lint;

import dev.lamina.Glob;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Key;
import java.util.Map;

/** A whole configuration. */
@ConfigSchema
interface LintConfig extends Settings {
  /** Settings for some files only. A glob starts at the file that gives it. */
  Map<Glob, Settings> overrides();

  @Key("overrideMode")
  default OverrideMode overrideMode() {
    return OverrideMode.RESET;
  }

  enum OverrideMode {
    /** Each matching override goes on top of the rest. */
    MERGE,
    /** The last matching override stands alone. */
    RESET
  }
}
