package dev.lamina.internal.format.document;

/** The ways in which front matter is wrapped. */
public enum DocumentKind {
  /** Markdown, Quarto or R Markdown. */
  MARKDOWN,
  /** A Jupyter notebook. */
  NOTEBOOK,
  /** A percent script or an R spin script. */
  SCRIPT
}
