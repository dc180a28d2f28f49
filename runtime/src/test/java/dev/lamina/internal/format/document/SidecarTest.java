package dev.lamina.internal.format.document;

import static dev.lamina.internal.format.document.DocumentFixtures.errorOf;
import static dev.lamina.internal.format.document.DocumentFixtures.read;
import static dev.lamina.internal.format.document.DocumentFixtures.sourceOf;
import static dev.lamina.internal.format.document.DocumentFixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lamina.SourceMaps;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.Tree;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fixtures are stored version 1 files with only the required fields. Never regenerate them. */
class SidecarTest {
  private static final String SCRIPT_MAP = ".quarto/source-maps/posts/script.py.json";
  private static final String NOTEBOOK_MAP = ".quarto/source-maps/posts/notebook.ipynb.json";

  @TempDir Path project;

  @BeforeEach
  void copyFixtures() throws IOException {
    for (String name :
        List.of(
            "posts/script.py",
            "posts/script.qmd",
            "posts/notebook.ipynb",
            "posts/notebook.qmd",
            SCRIPT_MAP,
            NOTEBOOK_MAP)) {
      try (InputStream in =
          getClass().getResourceAsStream("/source-maps-v1/" + Path.of(name).getFileName())) {
        write(project.resolve(name), new String(in.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
  }

  @Test
  void readsVersion1() {
    assertThat(placeOfToc("script")).isEqualTo("script.py:4:8");
    assertThat(placeOfToc("notebook")).isEqualTo("notebook.ipynb [cell 2, raw]:3:6");
  }

  @ParameterizedTest
  @ValueSource(strings = {"script.py", "notebook.ipynb"})
  void writesVersion1AndAChecksum(String name) throws IOException {
    File sidecar = project.resolve(".quarto/source-maps/posts/" + name + ".json").toFile();
    Object stored = new ObjectMapper().readTree(sidecar);

    SourceMaps.of(project).convert(project.resolve("posts/" + name));

    ObjectNode written = (ObjectNode) new ObjectMapper().readTree(sidecar);
    assertThat(written.remove("qmd_crc32").isIntegralNumber()).isTrue();
    assertThat((Object) written).isEqualTo(stored);
  }

  @Test
  void aNotebooksSidecarServesWithoutTheNotebookButAScriptsCannot() throws IOException {
    Files.delete(project.resolve("posts/notebook.ipynb"));
    Files.delete(project.resolve("posts/script.py"));

    assertThat(placeOfToc("notebook")).isEqualTo("notebook.ipynb [cell 2, raw]:3:6");
    assertIgnored("script", "script.py cannot be read");
  }

  @Test
  void runningANotebookAgainDoesNotMakeItsSidecarStale() throws IOException {
    replace("posts/notebook.ipynb", "\"outputs\": []", "\"outputs\": [{\"text\": \"2\"}]");

    assertThat(placeOfToc("notebook")).isEqualTo("notebook.ipynb [cell 2, raw]:3:6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      script.py.json      | "version": 1          | "version": 2              | version 2
      script.py.json      | "version": 1          | "version": 1.5            | damaged
      script.py.json      | "version"             | "edition"                 | damaged
      script.py.json      | plain_text            | rich_text                 | damaged
      script.py.json      | "Concat"              | "Substring"               | damaged
      script.py.json      | "file_id": 0          | "file_id": 1              | damaged
      script.py.json      | "path": "posts        | "path": "../posts         | no file of the project
      script.py.json      | "length": 4           | "length": -4              | damaged
      script.py.json      | "length": 4           | "length": 400000000000    | no longer fits
      script.py.json      | "start_offset"        | "start"                   | no longer fits
      script.py           | # %% [markdown]       | # %% Intro [markdown]     | no longer fits
      script.qmd          | Café                  | Cafés                     | no longer fits
      notebook.ipynb.json | "cell_index": 1       | "cell_index": 0           | no longer fits
      notebook.ipynb.json | "cell_index": 1       | "cell_index": 4294967297  | damaged
      notebook.ipynb.json | "qmd_byte_range": [   | "qmd_byte_range": [0,     | damaged
      notebook.ipynb      | Café                  | Tea                       | no longer fits
      notebook.ipynb      | "cells"               | cells                     | cannot be read
      notebook.qmd        | Café                  | Cafés                     | no longer fits
      """)
  void aDamagedLaterOrStaleSidecarIsIgnoredWithAWarning(
      String file, String from, String to, String reason) throws IOException {
    replace((file.endsWith(".json") ? ".quarto/source-maps/posts/" : "posts/") + file, from, to);

    assertIgnored(file.substring(0, file.indexOf('.')), reason);
  }

  @Test
  void aSidecarCutShortAtAnyByteIsIgnored() throws IOException {
    byte[] whole = Files.readAllBytes(project.resolve(NOTEBOOK_MAP));
    for (int length = 0; length < whole.length - 1; length++) {
      Files.write(project.resolve(NOTEBOOK_MAP), Arrays.copyOf(whole, length));
      assertIgnored("notebook", "is not used");
    }
  }

  @Test
  void anErrorInAnEditedPageSaysWhyItIsNotMapped() throws IOException {
    replace("posts/script.qmd", "toc:", "title:");
    Diagnostic error = errorOf(() -> read(project.resolve("posts/script.qmd")));

    assertThat(error.source().toString()).endsWith("script.qmd:3:1");
    assertThat(error.render()).contains("is not used");
  }

  private void assertIgnored(String page, String reason) {
    Path qmd = project.resolve("posts/" + page + ".qmd");
    Tree tree = read(qmd);

    assertThat(sourceOf(tree, "toc")).hasToString(qmd + ":3:6");
    assertThat(tree.warnings())
        .singleElement()
        .asString()
        .contains("warning[invalid-source-map]", reason);
  }

  private String placeOfToc(String page) {
    Tree tree = read(project.resolve("posts/" + page + ".qmd"));
    assertThat(tree.warnings()).isEmpty();
    return sourceOf(tree, "toc").toString().replace(project.resolve("posts") + File.separator, "");
  }

  private void replace(String file, String from, String to) throws IOException {
    String text = Files.readString(project.resolve(file));
    assertThat(text).contains(from);
    write(project.resolve(file), text.replace(from, to));
  }
}
