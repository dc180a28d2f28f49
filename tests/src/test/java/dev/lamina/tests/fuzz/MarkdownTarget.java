package dev.lamina.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ConfigValue;
import dev.lamina.Format;
import dev.lamina.source.SourceInfo;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A page has the front matter that the same text has in a notebook's cell. */
public final class MarkdownTarget {
  private MarkdownTarget() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    compare(data);
  }

  /** Returns whether there were values to compare. */
  static boolean compare(byte[] data) throws IOException {
    String text = Checks.utf8(data);
    Optional<ConfigValue> page = Documents.read("a.qmd", text, Format.MARKDOWN);
    if (text.startsWith("\uFEFF")) {
      // Only a file has a byte-order mark.
      return false;
    }
    Map<String, ?> cell = Map.of("cell_type", "markdown", "source", text);
    String json = Checks.JACKSON.writeValueAsString(Map.of("cells", List.of(cell)));
    Optional<List<String>> scalars = page.flatMap(MarkdownTarget::scalars);
    assertThat(Documents.read("a.ipynb", json, Format.NOTEBOOK).flatMap(MarkdownTarget::scalars))
        .as("in a cell")
        .isEqualTo(scalars);
    return !scalars.orElse(List.of()).isEmpty();
  }

  private static Optional<List<String>> scalars(ConfigValue root) {
    return Checks.scalars(root, MarkdownTarget::lineAndColumn);
  }

  private static String lineAndColumn(SourceInfo source) {
    return source.location().map(at -> at.line() + ":" + at.column()).orElseThrow();
  }
}
