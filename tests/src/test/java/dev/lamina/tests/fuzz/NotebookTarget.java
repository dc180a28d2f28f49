package dev.lamina.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.lamina.Format;
import dev.lamina.SourceMaps;
import dev.lamina.source.SourceInfo;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/**
 * A notebook reads and converts as any document must, and its cells are those that Jackson sees.
 */
public final class NotebookTarget {
  private NotebookTarget() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    compare(data);
  }

  /** Returns whether there were cells to compare. */
  static boolean compare(byte[] data) throws IOException {
    String text = Checks.utf8(data);
    Documents.read("a.ipynb", text, Format.NOTEBOOK);
    Optional<SourceMaps.Page> page = Documents.convert("a.ipynb", data);
    if (page.isEmpty() || !Arrays.equals(data, text.getBytes(StandardCharsets.UTF_8))) {
      return false;
    }
    JsonNode cells;
    try {
      cells =
          Checks.JACKSON
              .reader()
              .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
              .readTree(text)
              .path("cells");
    } catch (JsonProcessingException e) {
      // What a notebook's reader passes over, such as outputs, it need not check.
      return false;
    }
    boolean compared = false;
    for (SourceInfo.Span span : page.get().source().spans()) {
      if (span instanceof SourceInfo.CellSpan ours) {
        JsonNode theirs = cells.path(ours.cell().index() - 1);
        StringBuilder source = new StringBuilder(theirs.path("source").asText());
        theirs.path("source").forEach(line -> source.append(line.asText()));
        assertThat(ours.source().text()).isEqualTo(source.toString());
        assertThat(ours.cell().type()).isEqualTo(theirs.path("cell_type").asText());
        compared = true;
      }
    }
    return compared;
  }
}
