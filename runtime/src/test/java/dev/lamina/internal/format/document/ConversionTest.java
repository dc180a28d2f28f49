package dev.lamina.internal.format.document;

import static dev.lamina.internal.format.document.DocumentFixtures.notebook;
import static dev.lamina.internal.format.document.DocumentFixtures.read;
import static dev.lamina.internal.format.document.DocumentFixtures.sourceOf;
import static dev.lamina.internal.format.document.DocumentFixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Layers;
import dev.lamina.Limits;
import dev.lamina.SourceMaps;
import dev.lamina.source.SourceInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConversionTest {
  private static final String SCRIPT = "# ---\n# k: é\n# ---\n\n# %%\nprint(1)\n";

  @TempDir Path project;

  @Test
  void convertsAPercentScript() throws IOException {
    String script =
        """
        #!/usr/bin/env julia
        # Licence
        # %% [markdown]
        # ---
        # k: v
        # ---
        #
        # # Heading

        # %% A title
        #| echo: false
        # %%time
        s = "```"

        # %% [markdown]
        '''One line.'''
        last()""";

    assertThat(convert("a.jl", script))
        .hasContent(
            """
        ---
        k: v
        ---

        # Heading

        ```{julia}
        # Licence
        ```

        ````{julia}
        #| echo: false
        %%time
        s = "```"
        ````

        One line.

        ```{julia}
        last()
        ```
        """);
  }

  @Test
  void convertsASpinScript() throws IOException {
    String script =
        """
        #' Prose.

        #+ setup, echo=FALSE
        #| fig-width: 7
        a <- 1
        #| eval: false
        b <- 2
        # /* not for the page
        Sys.sleep(60)
        # */
        ## ---- last ----
        c <- 3
        #' More.
        """;

    assertThat(convert("a.R", script))
        .hasContent(
            """
        Prose.

        ```{r setup, echo=FALSE}
        #| fig-width: 7
        a <- 1
        ```

        ```{r}
        #| eval: false
        b <- 2
        ```

        ```{r last}
        c <- 3
        ```

        More.
        """);
  }

  @Test
  void convertsANotebookInItsKernelsLanguage() throws IOException {
    String notebook =
        notebook("raw", "---\nk: v\n---", "code", "", "code", "1 + 1", "raw", "<hr>")
            .replace("\"metadata\": {}", "\"metadata\": {\"kernelspec\": {\"language\": \"R\"}}")
            .replace("\"raw\",", "\"raw\", \"metadata\": {\"raw_mimetype\": \"text/html\"},");

    assertThat(convert("a.ipynb", notebook))
        .hasContent("---\nk: v\n---\n\n```{r}\n1 + 1\n```\n\n```{=html}\n<hr>\n```\n");
  }

  @Test
  void mapsAnyRangeBackAndAddedTextToThePage() throws IOException {
    Path qmd = convert("posts/a.py", "\ufeff" + SCRIPT);
    Path script = project.resolve("posts/a.py");
    SourceMaps.Page page = SourceMaps.of(project).read(qmd);
    int fence = page.text().indexOf("```");

    assertThat(page.source().text()).isEqualTo(page.text());
    assertThat(page.source().slice(fence, page.text().length()).spans())
        .map(Object::toString)
        .containsExactly(qmd + ":5:1", script + ":6:1", qmd + ":7:1");
    assertThat(page.sourceOfBytes(7, 9))
        .hasToString(script + ":2:6")
        .extracting(SourceInfo::text)
        .isEqualTo("é");
    assertThatThrownBy(() -> page.sourceOfBytes(7, 8))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void convertsAgainAndLeavesNoOtherFiles() throws IOException {
    convert("a.py", SCRIPT);
    Path qmd = convert("a.py", "\n" + SCRIPT.replace("k:", "key:"));

    assertThat(sourceOf(read(qmd), "key")).hasToString(project.resolve("a.py") + ":3:8");
    try (Stream<Path> files = Files.walk(project)) {
      assertThat(files.filter(Files::isRegularFile))
          .containsExactlyInAnyOrder(
              qmd,
              project.resolve("a.py"),
              project.resolve(".quarto/source-maps/a.py.json"),
              project.resolve(".quarto/source-maps/.gitignore"));
    }
  }

  @Test
  void neverOverwritesAPageThatWasWrittenOrEditedByHand() throws IOException {
    Path qmd = write(project.resolve("a.qmd"), "Mine.");
    assertThatThrownBy(() -> convert("a.py", SCRIPT)).hasMessageContaining("would overwrite");
    assertThat(qmd).hasContent("Mine.");

    Files.delete(qmd);
    String edited = Files.readString(convert("a.py", SCRIPT)) + "Mine.";
    write(qmd, edited);
    assertThatThrownBy(() -> convert("a.py", SCRIPT)).hasMessageContaining("would overwrite");
    assertThat(qmd).hasContent(edited);
  }

  @Test
  void writesNoPageIfTheSidecarCannotBeWritten() throws IOException {
    write(project.resolve(".quarto"), "a file in the way");

    assertThatThrownBy(() -> convert("a.py", SCRIPT)).hasMessageContaining("unwritable-file");
    try (Stream<Path> files = Files.list(project)) {
      assertThat(files)
          .containsExactlyInAnyOrder(project.resolve("a.py"), project.resolve(".quarto"));
    }
  }

  @Test
  void refusesWhatItCannotConvert() {
    assertThatThrownBy(() -> convert("a.txt", ""))
        .hasMessageContaining("only a notebook or a script");
    assertThatThrownBy(() -> convert("a.py", "# ---\n# k: v\n"))
        .hasMessageContaining("never closed");
    assertThatThrownBy(() -> SourceMaps.of(project).convert(project.resolve("b.ipynb")))
        .hasMessageContaining("file-not-found");
    assertThatThrownBy(() -> SourceMaps.of(project.resolve("sub")).convert(project.resolve("a.py")))
        .hasMessageContaining("not in the project");
    SourceMaps strict = SourceMaps.of(project).withLimits(Limits.defaults().withMaxFileBytes(5));
    assertThatThrownBy(() -> strict.convert(project.resolve("a.py")))
        .hasMessageContaining("withMaxFileBytes");
  }

  @Test
  void keepsSidecarsInAnotherFolderWithoutMixingUpNamesakes() throws IOException {
    SourceMaps maps = SourceMaps.of(project).withFolder(Path.of("build/maps"));
    Path qmd = maps.convert(write(project.resolve("a.py"), SCRIPT));
    Path namesake = write(project.resolve("docs/a.qmd"), "Mine.");

    assertThat(project.resolve("build/maps/a.py.json")).exists();
    assertThat(maps.read(qmd).source()).hasToString(project.resolve("a.py") + ":1:3");
    assertThat(Layers.of(maps.layer(qmd)).root().get("k").origin())
        .hasToString(project.resolve("a.py") + ":2:6");
    assertThat(maps.read(namesake).source()).hasToString(namesake + ":1:1");
    assertThat(maps.read(namesake).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          '# %matplotlib inline' => %matplotlib inline
          'if x:¶    # !pip install y' => if x:¶    !pip install y
          '# files = !ls' => files = !ls
          '# # %time f()' => '# %time f()'
          '# %run a \\¶#   b¶# c' => '%run a \\¶  b¶# c'
          '# %time f() # noescape' => '# %time f() # noescape'
          '# % of all¶# copy the data¶# why?' => '# % of all¶# copy the data¶# why?'
          's = ""\"¶# %time¶""\"' => 's = ""\"¶# %time¶""\"'
          """)
  void restoresCommentedMagics(String code, String restored) throws IOException {
    Path qmd = convert("a.py", "# %%\n" + code.replace('¶', '\n'));

    assertThat(qmd).hasContent("```{python}\n" + restored.replace('¶', '\n') + "\n```");
    assertThat(SourceMaps.of(project).read(qmd).warnings()).isEmpty();
  }

  @Test
  void aJupytextHeaderGovernsMagicsAndIsLeftOut() throws IOException {
    String script =
        "# ---\n# k: v\n# jupyter:\n#   jupytext:\n#     comment_magics: true\n# ---\n# %%\n# ls -l\n";

    Path qmd = convert("a.py", script);

    assertThat(qmd).hasContent("---\nk: v\n---\n\n```{python}\nls -l\n```");
    SourceMaps.Page page = SourceMaps.of(project).read(qmd);
    int command = page.text().indexOf("ls");
    assertThat(page.source().slice(command, command + 2))
        .hasToString(project.resolve("a.py") + ":8:3");
    assertThat(convert("b.py", script.replace("true", "false"))).content().contains("# ls -l");
  }

  @Test
  void aFenceLeftOpenEndsWithItsCell() throws IOException {
    String closed = "- ```sh\n  a\n  ```\n```b```";
    String notebook = notebook("markdown", closed, "markdown", "Text\n~~~~\nc\n~~~", "code", "d");

    assertThat(convert("a.ipynb", notebook))
        .hasContent(closed + "\n\nText\n~~~~\nc\n~~~\n~~~~\n\n```{python}\nd\n```");
  }

  @Test
  void hidesNoFilesButSidecarsFromGit() throws IOException {
    convert("a.py", SCRIPT);
    Path ignore = project.resolve(".quarto/source-maps/.gitignore");
    assertThat(ignore).hasContent("*");

    write(ignore, "mine");
    convert("a.py", SCRIPT);
    SourceMaps.of(project).withFolder(project).convert(project.resolve("a.py"));

    assertThat(ignore).hasContent("mine");
    assertThat(project.resolve(".gitignore")).doesNotExist();
  }

  private Path convert(String name, String text) throws IOException {
    return SourceMaps.of(project).convert(write(project.resolve(name), text));
  }
}
