package dev.lamina;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.source.SourceInfo;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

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
  YAML,
  /** TOML 1.1 with the merge operator: {@code .toml}. */
  TOML,
  /** JSON with comments and trailing commas: {@code .json}, {@code .jsonc}. */
  JSON,
  /** Java properties: {@code .properties}. */
  PROPERTIES,
  /** Variables as a shell would set them: {@code .env}, {@code prod.env}, {@code .env.local}. */
  ENV,
  /** The front matter of a page: {@code .md}, {@code .qmd}, {@code .Rmd}. */
  MARKDOWN,
  /** The front matter of a Jupyter notebook: {@code .ipynb}. */
  NOTEBOOK,
  /** The front matter of a percent or spin script: {@code .py}, {@code .jl}, {@code .r}. */
  SCRIPT;

  /** The format that a file's name stands for. */
  static Format of(String file) {
    Format format = find(file);
    if (format == null) {
      throw new ConfigException(
          DiagnosticCode.UNKNOWN_FORMAT
              .error(
                  "the name of " + file + " does not tell its format",
                  new SourceInfo.Provenance(SourceInfo.Provenance.Kind.FILE, file))
              .withDetail("end it in .yaml, .toml, .json, .properties or .env"));
    }
    return format;
  }

  /** As {@link #of}, but null for a name that tells nothing. */
  static @Nullable Format find(String file) {
    String name =
        file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1)
            .toLowerCase(Locale.ROOT);
    int dot = name.lastIndexOf('.');
    return switch (dot < 0 ? "" : name.substring(dot + 1)) {
      case "yaml", "yml" -> YAML;
      case "toml" -> TOML;
      case "json", "jsonc" -> JSON;
      case "properties" -> PROPERTIES;
      case "env" -> ENV;
      case "md", "markdown", "qmd", "rmd" -> MARKDOWN;
      case "ipynb" -> NOTEBOOK;
      case "py", "jl", "r" -> SCRIPT;
      default -> name.startsWith(".env.") ? ENV : null;
    };
  }
}
