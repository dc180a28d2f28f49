package dev.lamina.annotations;

/** What the text of a scalar means. Merging never looks at it. */
public enum Interpretation {
  /** Tag {@code !path}: resolved against the folder of the file that wrote it. */
  PATH,
  /** Tag {@code !glob}: a pattern anchored at the folder of the file that wrote it. */
  GLOB,
  /** Tag {@code !md}: CommonMark. */
  MARKDOWN,
  /** Tag {@code !str}: literal text, never parsed, expanded or resolved. */
  STRING,
  /** Tag {@code !expr}: an expression for the app to evaluate. */
  EXPR
}
