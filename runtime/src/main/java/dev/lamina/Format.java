package dev.lamina;

import dev.lamina.internal.read.BuiltInFormat;
import dev.lamina.internal.read.TextFormat;

/**
 * The formats that a layer can be read from. A file's extension usually tells; name one for any
 * other file.
 *
 * <pre>{@code
 * Layer.file(Path.of(".myapprc"), Format.TOML);
 * }</pre>
 */
public enum Format {
  /** YAML 1.2: {@code .yaml}, {@code .yml}. */
  YAML(BuiltInFormat.YAML),
  /** TOML 1.1 with the merge operator: {@code .toml}. */
  TOML(BuiltInFormat.TOML),
  /** JSON with comments and trailing commas: {@code .json}, {@code .jsonc}. */
  JSON(BuiltInFormat.JSON),
  /** Java properties: {@code .properties}. */
  PROPERTIES(BuiltInFormat.PROPERTIES),
  /** Variables as a shell would set them: {@code .env}, {@code prod.env}, {@code .env.local}. */
  ENV(BuiltInFormat.ENV),
  /** The front matter of a page: {@code .md}, {@code .qmd}, {@code .Rmd}. */
  MARKDOWN(BuiltInFormat.MARKDOWN),
  /** The front matter of a Jupyter notebook: {@code .ipynb}. */
  NOTEBOOK(BuiltInFormat.NOTEBOOK),
  /** The front matter of a percent or spin script: {@code .py}, {@code .jl}, {@code .r}. */
  SCRIPT(BuiltInFormat.SCRIPT);

  private final BuiltInFormat reader;

  Format(BuiltInFormat reader) {
    this.reader = reader;
  }

  TextFormat reader() {
    return reader;
  }
}
