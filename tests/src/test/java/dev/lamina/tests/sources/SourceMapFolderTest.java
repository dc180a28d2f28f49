package dev.lamina.tests.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import dev.lamina.SourceMaps;
import dev.lamina.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@link LayersBuilder#sourceMaps}. */
class SourceMapFolderTest extends InFolder {
  private Path maps;
  private Path page;

  @BeforeEach
  void convertAScript() throws IOException {
    maps = dir.resolve("build/maps");
    Path script = write("posts/a.py", "# %% [markdown]\n# ---\n# title: A\n# workers: x\n# ---\n");
    page = SourceMaps.of(dir).withFolder(maps).convert(script);
  }

  private String titleOrigin(LayersBuilder sources) {
    return relative(sources.build().root().get("title").origin());
  }

  @Test
  void onlyWithTheFolderDoesAPageLeadToItsOriginal() {
    assertThat(titleOrigin(Layers.builder().file(page))).isEqualTo("posts/a.qmd:2:8");
    assertThat(titleOrigin(Layers.builder().sourceMaps(maps).file(page)))
        .isEqualTo("posts/a.py:3:10");
  }

  @Test
  void itAppliesToEverySourceWhereverItStands() throws IOException {
    Path child = write("child.yaml", "extends: posts/a.qmd");
    assertThat(
            new LayersBuilder[] {
              Layers.builder().file(page),
              Layers.builder().optionalFile(page),
              Layers.builder().hierarchy(dir, page, "a.qmd"),
              Layers.builder().args("--config", page.toString()),
              Layers.builder().file(child).followExtends()
            })
        .extracting(sources -> titleOrigin(sources.sourceMaps(maps)))
        .containsOnly("posts/a.py:3:10");
  }

  @Test
  void anErrorShowsTheOriginalsLine() {
    assertThat(error(Layers.builder().file(page).sourceMaps(maps)))
        .contains("posts/a.py:4:12", "# workers: x");
  }

  @Test
  void itTakesThePlaceOfTheDefaultFolder() throws IOException {
    Path other = SourceMaps.of(dir).convert(write("b.py", "# ---\n# title: B\n# ---\n"));
    assertThat(titleOrigin(Layers.builder().file(other))).isEqualTo("b.py:2:10");
    assertThat(titleOrigin(Layers.builder().file(other).sourceMaps(maps))).isEqualTo("b.qmd:2:8");
  }

  @Test
  void aDamagedSidecarThereWarns() throws IOException {
    write("build/maps/posts/a.py.json", "{");
    LayersBuilder sources = Layers.builder().file(page).sourceMaps(maps);
    assertThat(sources.build().warnings())
        .extracting(Diagnostic::code)
        .containsExactly("invalid-source-map");
    assertThat(titleOrigin(sources)).isEqualTo("posts/a.qmd:2:8");
  }
}
