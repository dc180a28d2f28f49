package dev.lamina.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Layers;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.tests.schema.Stacks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
  private static final Path ROOT = Path.of("..");

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted()).toList().stream();
    }
  }

  static Stream<Path> pagesWithJava() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path page : pages().toList()) {
      if (Files.readString(page).contains("```java")) {
        pages.add(page);
      }
    }
    return pages.stream();
  }

  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void snippetsCompileAndGiveWhatThePageShows(Path file, @TempDir Path folder) throws Exception {
    Page page = new Page(file);
    PageProgram program = new PageProgram(page, folder);
    for (Page.Output output : page.outputs) {
      assertThat(program.run(output.snippet(), output.command()))
          .isEqualToNormalizingNewlines(output.text());
    }
    for (Page.Merge merge : page.merges) {
      Layers layers = Stacks.yaml(merge.lower(), merge.higher());
      String merged =
          merge.schema().isEmpty()
              ? layers.root().toJson()
              : program.mergedJson(merge.schema(), layers);
      assertThat(merged).isEqualTo(merge.result());
    }
    assertThat(page.outputs).hasSize(page.text.split("<!-- (output|run)", -1).length - 1);
    assertThat(page.merges.isEmpty()).isEqualTo(!page.text.contains("<!-- merges"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    Matcher link =
        Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)").matcher(Files.readString(page));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (!link.group(2).isEmpty()) {
        assertThat(anchorsOf(target)).as(link.group()).contains(link.group(2));
      }
    }
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            heading ->
                heading.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }

  @Test
  void theTableOfDiagnosticsHasEveryCode() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/diagnostics.md"));
    assertThat(
            Pattern.compile("(?m)^\\| `([a-z-]+)` \\| (error|warning|either) ")
                .matcher(page)
                .results()
                .map(row -> row.group(1)))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(DiagnosticCode.values()).map(DiagnosticCode::id).toList());
  }
}
