package dev.lamina.internal.tree;

import dev.lamina.annotations.Interpretation;
import org.jspecify.annotations.Nullable;

/** The two parts of a tag such as {@code !prefer,md}. */
public record Tags(@Nullable Merge merge, @Nullable Interpretation interpretation) {
  public static final Tags NONE = new Tags(null, null);

  /** The merge part of a tag. */
  public enum Merge {
    PREFER,
    CONCAT,
    REMOVE
  }

  public boolean isEmpty() {
    return merge == null && interpretation == null;
  }

  public boolean removes() {
    return merge == Merge.REMOVE;
  }

  /** Only {@code !remove} has a meaning on one item of a list. */
  public boolean fitAnItem() {
    return merge == null || removes();
  }

  /** Whether scalars under this tag are strings whatever they look like, if those around are. */
  public boolean quotes(boolean around) {
    return interpretation == null ? around : interpretation == Interpretation.STRING;
  }

  /** These tags, with each absent part taken from the other. */
  public Tags or(Tags other) {
    return new Tags(
        merge != null ? merge : other.merge,
        interpretation != null ? interpretation : other.interpretation);
  }
}
