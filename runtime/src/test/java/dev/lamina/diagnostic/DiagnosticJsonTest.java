package dev.lamina.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lamina.source.Location;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceText;
import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DiagnosticJsonTest {
  private static final SourceText TEXT = new SourceText("dir\\a.qmd", "---\r\n😀: nope\r\n");
  private static final SourceInfo VALUE = new SourceInfo.FileSpan(TEXT, 9, 13);

  @Test
  void givesEveryFieldOfAnErrorInAFile() throws IOException {
    Diagnostic error =
        Diagnostic.error("invalid-value", "not a number", VALUE)
            .withPath("a.b[0]")
            .withRelated("first set here", new SourceInfo.FileSpan(TEXT, 0, 1))
            .withDetail("a hint");

    assertThat(json(error.toJson()))
        .isEqualTo(
            json(
                """
        {"severity": "error", "code": "invalid-value", "message": "not a number", "path": "a.b[0]",
         "details": ["dir\\\\a.qmd:1:1: first set here", "a hint"],
         "location": {"file": "dir\\\\a.qmd", "type": "text", "line": 2, "column": 4},
         "source": "dir\\\\a.qmd:2:4"}
        """));
  }

  @Test
  void namesTheCellOfANotebook() throws IOException {
    Location.Cell cell = new Location.Cell(3, Optional.of("intro"), "markdown");
    SourceInfo place = new SourceInfo.CellSpan(new SourceText("a.ipynb", "a\nbc"), cell, 3, 4);

    assertThat(json(Diagnostic.warning("c", "m", place).toJson()).get("location"))
        .isEqualTo(
            json(
                """
        {"file": "a.ipynb", "type": "notebook_cell", "line": 2, "column": 2,
         "cell": {"index": 3, "id": "intro", "type": "markdown"}}
        """));
  }

  @Test
  void aSourceThatIsNoFileHasNoLocation() throws IOException {
    SourceInfo variable = new SourceInfo.Provenance(SourceInfo.Provenance.Kind.ENVIRONMENT, "PORT");

    assertThat(json(Diagnostic.warning("c", "m", variable).toJson()))
        .isEqualTo(
            json(
                """
        {"severity": "warning", "code": "c", "message": "m", "path": null, "details": [],
         "location": null, "source": "environment variable PORT"}
        """));
  }

  @Test
  void anyTextSurvivesOnOneLine() throws IOException {
    String text = "\"\\ \n\r\t\0\u001b\u2028\ud800 é😀";
    String line = Diagnostic.error("c", text, VALUE).toJson();

    assertThat(line).doesNotContain("\n", "\r", "\u001b", "\u2028");
    assertThat(json(line).get("message").asText()).isEqualTo(text);
  }

  private static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }
}
