package dev.lamina.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.SourceMaps;
import dev.lamina.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Any sidecar is either true to its page or dropped with a warning, and never changes a value. */
public final class SidecarTarget {
  private static final String PAGE = "---\ntitle: Café\n---\n\n```{python}\n1 + 1\n```\n";
  private static final String SCRIPT = "# ---\n# title: Café\n# ---\n\n# %%\n1 + 1\n";

  private SidecarTarget() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    compare(data);
  }

  /** Returns whether the sidecar was used. */
  static boolean compare(byte[] data) throws IOException {
    boolean ofScript = open("a.py", data);
    return open("a.ipynb", data) || ofScript;
  }

  private static boolean open(String original, byte[] sidecar) throws IOException {
    try (Project project = new Project()) {
      // A notebook may be absent, since its sidecar holds the cells.
      Files.writeString(project.resolve("a.py"), SCRIPT);
      Path qmd = Files.writeString(project.resolve("a.qmd"), PAGE);
      Path folder = Files.createDirectories(project.resolve(".quarto/source-maps"));
      Files.write(folder.resolve(original + ".json"), sidecar);

      SourceMaps.Page page = project.maps().read(qmd);
      assertThat(page.text()).isEqualTo(PAGE);
      Documents.repeatsItsSource(page);
      Layers layers = Layers.of(Layer.file(qmd));
      assertThat(layers.root().toJson()).isEqualTo("{\"title\":\"Café\"}");
      assertThat(layers.warnings()).isEqualTo(page.warnings());
      int title = PAGE.indexOf("Café");
      assertThat(layers.root().get("title").origin().source().location())
          .isEqualTo(page.source().slice(title, title + 4).location());
      if (page.warnings().isEmpty()) {
        return true;
      }
      Checks.render(page.warnings());
      assertThat(page.warnings())
          .extracting(Diagnostic::code)
          .containsExactly("invalid-source-map");
      assertThat(page.source().spans())
          .extracting(span -> span.source().name())
          .containsExactly(qmd.toString());
      return false;
    }
  }
}
