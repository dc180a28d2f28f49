package dev.lamina.processor.model;

import dev.lamina.annotations.Interpretation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a getter's annotations say about merging and reading it. */
public record Policy(
    boolean prefer,
    @Nullable Concat concat,
    @Nullable String entryDefaults,
    boolean oneOrMany,
    boolean shorthand,
    List<String> resetOn,
    @Nullable Interpretation interpretation) {
  public Policy {
    resetOn = List.copyOf(resetOn);
  }

  /** The options of {@code @Concat}. Without a merge key, {@code by} is empty. */
  public record Concat(boolean unique, String by, boolean shallow) {}
}
