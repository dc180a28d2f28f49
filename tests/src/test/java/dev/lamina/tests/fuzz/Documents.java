package dev.lamina.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ConfigValue;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.SourceMaps;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What must hold for any page, notebook or script. */
final class Documents {
  private Documents() {}

  /** Returns the front matter, unless the document is refused. */
  static Optional<ConfigValue> read(String name, String text, Format format) {
    Layers layers;
    try {
      layers = Layers.of(Layer.parse(name, text, format));
    } catch (ConfigException e) {
      Checks.render(e.diagnostics());
      e.diagnostics().forEach(error -> liesIn(name, text, error.source()));
      return Optional.empty();
    }
    Checks.render(layers.warnings());
    layers.warnings().forEach(warning -> liesIn(name, text, warning.source()));
    for (ConfigValue value : Checks.values(layers.root())) {
      if (Checks.isScalar(value)) {
        SourceInfo source = value.origin().source();
        liesIn(name, text, source);
        if (source.text().matches("\\w+")) {
          assertThat(source.text()).as("the span of a word").isEqualTo(value.asString());
        }
      }
    }
    assertThat(Checks.scalars(Layers.of(layers.flatten()).root()))
        .as("flattened")
        .isEqualTo(Checks.scalars(layers.root()));
    return Optional.of(layers.root());
  }

  private static void liesIn(String name, String text, SourceInfo source) {
    assertThat(source.location().map(at -> at.file())).contains(name);
    for (Span span : source.spans()) {
      if (span instanceof SourceInfo.FileSpan) {
        assertThat(text).contains(span.text());
      }
    }
  }

  /**
   * A converted page opens whole, and has its original's front matter at the original's places.
   * Returns the page, unless the original is refused.
   */
  static Optional<SourceMaps.Page> convert(String name, byte[] data) throws IOException {
    try (Project project = new Project()) {
      Path original = Files.write(project.resolve(name), data);
      Optional<Path> qmd = Checks.attempt(() -> project.maps().convert(original));
      if (qmd.isEmpty()) {
        return Optional.empty();
      }
      SourceMaps.Page page = project.maps().read(qmd.get());
      assertThat(page.warnings()).isEmpty();
      repeatsItsSource(page);
      Optional<List<String>> written = frontMatter(original);
      if (written.filter(scalars -> !scalars.isEmpty()).isPresent()) {
        assertThat(frontMatter(qmd.get())).as("the page's front matter").isEqualTo(written);
      }
      return Optional.of(page);
    }
  }

  /** Each char of a page leads to the same char, but for the spelling of line breaks. */
  static void repeatsItsSource(SourceMaps.Page page) {
    assertThat(page.source().text().replace('\r', '\n')).isEqualTo(page.text().replace('\r', '\n'));
  }

  private static Optional<List<String>> frontMatter(Path file) {
    return Checks.attempt(() -> Layers.of(Layer.file(file)).root()).flatMap(Checks::scalars);
  }
}
