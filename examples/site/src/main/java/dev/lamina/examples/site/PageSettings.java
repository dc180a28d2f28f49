package dev.lamina.examples.site;

import dev.lamina.ConfigValue;
import dev.lamina.Markdown;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Interpret;
import dev.lamina.annotations.Interpretation;
import dev.lamina.annotations.OneOrMany;
import dev.lamina.annotations.Prefer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How one page is rendered in one format. A real site has many more keys, which are passed over.
 */
@ConfigSchema(unknownKeys = ConfigSchema.UnknownKeys.IGNORE)
public interface PageSettings {
  /** Markdown in a page's front matter, and literal text in a YAML file. */
  Optional<Markdown> title();

  /** Names, or maps that say more. A page's authors replace those of its folder. */
  @Prefer
  @OneOrMany
  List<ConfigValue> author();

  /** Every layer adds style sheets, each relative to the file that names it. */
  @OneOrMany
  @Interpret(Interpretation.PATH)
  List<Path> css();

  /** A name, a list of them, or a map with a light and a dark one. */
  @Prefer
  Optional<ConfigValue> theme();

  default boolean toc() {
    return false;
  }

  default int tocDepth() {
    return 3;
  }

  default boolean numberSections() {
    return false;
  }

  OptionalDouble figWidth();
}
