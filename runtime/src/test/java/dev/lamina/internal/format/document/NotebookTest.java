package dev.lamina.internal.format.document;

import static dev.lamina.internal.format.document.DocumentFixtures.errorOf;
import static dev.lamina.internal.format.document.DocumentFixtures.keys;
import static dev.lamina.internal.format.document.DocumentFixtures.notebook;
import static dev.lamina.internal.format.document.DocumentFixtures.parse;
import static dev.lamina.internal.format.document.DocumentFixtures.read;
import static dev.lamina.internal.format.document.DocumentFixtures.sourceOf;
import static dev.lamina.internal.format.document.DocumentFixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.SourceMaps;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.source.Location;
import dev.lamina.source.SourceInfo;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotebookTest {
  /** Bounds under which even a small notebook is streamed. */
  private static final Bounds STREAMED = new Bounds(60, 1 << 20, 256, 1000, 1000);

  @TempDir Path folder;

  @Test
  void takesKeysInAnyOrderAndUnescapesTheSource() {
    String notebook =
        """
        {"metadata": {"cells": 1}, "cells": [{"outputs": [{"source": [NaN, -1.5e3, {}, []]}],
          "source": "---\\nk: [\\"\\ud83d\\ude00\\u00e9\\/\\", 1]\\n---", "id": null, "cell_type": "raw"}]}
        """;
    SourceInfo value = sourceOf(parse("a.ipynb", notebook), "k");

    assertThat(value.text()).isEqualTo("[\"😀é/\", 1]");
    assertThat(value.location().orElseThrow().cell())
        .contains(new Location.Cell(1, Optional.empty(), "raw"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      []                                              | 1  | expected an object
      {"worksheets": []}                              | 1  | nbformat 4
      {"cells": {}}                                   | 11 | expected an array
      {"cells": [],}                                  | 14 | expected a string
      {"cells": []} x                                 | 15 | the end of the file
      {"cells": [], "cells": []}                      | 23 | set twice
      {"cells": [{"source": ""}]}                     | 12 | cell 1 has no "cell_type"
      {"cells": [{"cell_type": "raw", "source": 1}]}  | 43 | expected a string
      {"cells": [], "é": [1,]}                        | 23 | expected a value
      {"cells": [], "x": [1}}                         | 22 | expected a comma or ]
      {"cells": [], "x": "\\u12g4"}                   | 21 | invalid escape
      {"cells": [], "x": "a                           | 22 | ends inside a string
      <<<<<<< HEAD                                    | 1  | merge conflict
      """)
  void malformedJsonIsLocatedWhetherStreamedOrNot(String json, int column, String reason)
      throws IOException {
    Path file = write(folder.resolve("a.ipynb"), " ".repeat(60) + "\r\n\n" + json);

    for (Bounds bounds : List.of(Bounds.DEFAULT, STREAMED)) {
      Diagnostic error = errorOf(() -> DocumentFixtures.read(Content.of(file), bounds));
      assertThat(error.source()).hasToString(file + ":3:" + column);
      assertThat(error.render()).contains(reason, "3 | " + json);
    }
  }

  @Test
  void deepOutputsDoNotOverflowTheStack() {
    String deep = "{\"cells\": [], \"x\": " + "[".repeat(200_000) + "]".repeat(200_000) + "}";

    assertThat(keys(parse("a.ipynb", deep))).isEmpty();
  }

  @Test
  void namesTheLimitThatIsPassed() throws IOException {
    Path file = write(folder.resolve("a.ipynb"), notebook("raw", "x".repeat(100)));

    assertThat(errorOf(() -> DocumentFixtures.read(Content.of(file), STREAMED)).render())
        .contains("limit-exceeded", "withMaxFileBytes");
    assertThat(
            errorOf(() -> DocumentFixtures.read(Content.of(file), new Bounds(999, 99, 9, 9, 9)))
                .render())
        .contains("limit-exceeded", "withMaxNotebookBytes");
  }

  @Test
  void outputsLargerThanTheHeapAreNotKept() throws Exception {
    Path file = folder.resolve("big.ipynb");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("{\"cells\": [{\"cell_type\": \"raw\", \"source\": \"---\\nk: v\\n---\"},");
      out.write("{\"cell_type\": \"code\", \"outputs\": [{\"data\": {\"image/png\": \"");
      for (int i = 0; i < 100; i++) {
        out.write("A".repeat(1 << 20));
      }
      out.write("\"}}], \"source\": \"plot()\"}]}");
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process child =
        new ProcessBuilder(
                java,
                "-Xmx32m",
                "-cp",
                System.getProperty("java.class.path"),
                ConvertAndLoad.class.getName(),
                file.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .endsWith((file + " [cell 1, raw]:2:4;").repeat(2));
    assertThat(child.waitFor()).isZero();
  }

  static final class ConvertAndLoad {
    public static void main(String[] args) {
      Path file = Path.of(args[0]);
      for (Path page : List.of(file, SourceMaps.of(file.getParent()).convert(file))) {
        System.out.print(sourceOf(read(page), "k") + ";");
      }
    }
  }
}
