package dev.lamina.examples.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Layer;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final List<Path> parsed = new ArrayList<>();

  @Test
  void printsWhatTheReadmeShows() throws IOException {
    String readme = Files.readString(Path.of("README.md"));
    int start = readme.indexOf("```text\n") + "```text\n".length();

    assertThat(run("sample")).isZero();
    assertThat(output()).contains(readme.substring(start, readme.indexOf("```", start)));
    assertThat(err.size()).isZero();
  }

  @Test
  void preferDropsTheProjectsFormatsAndTheirOptions() {
    run("sample");

    assertThat(headings())
        .containsExactly(
            "sample/index.qmd (html)",
            "sample/index.qmd (pdf)",
            "sample/posts/2025/rainfall.py (html)",
            "sample/posts/harvest.ipynb (html)");
    assertThat(output().substring(output().indexOf("sample/posts/")))
        .contains("toc: false")
        .doesNotContain("toc: true");
  }

  @Test
  void flagsWinOverThePage() {
    assertThat(run("sample", "--fig-width=4", "--format=pdf")).isZero();

    assertThat(headings()).hasSize(3).allMatch(heading -> heading.endsWith("(pdf)"));
    assertThat(output().lines().filter(line -> line.contains("fig-width:")))
        .hasSize(3)
        .allMatch(line -> line.contains("argument --fig-width"));
  }

  @Test
  void aBadPageIsReportedAndTheOthersAreStillPrinted(@TempDir Path site) throws IOException {
    Files.writeString(site.resolve("bad.R"), "#' ---\n#' toc-depth: deep\n#' ---\n");
    Files.writeString(site.resolve("good.md"), "No front matter.");
    Files.writeString(site.resolve("helper.py"), "import os");
    Files.writeString(site.resolve("open.md"), "---\ntoc: true");

    assertThat(run(site.toString())).isEqualTo(1);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains("bad.R:2:15", "open.md:1:1");
    assertThat(headings()).singleElement().asString().endsWith("good.md (html)");
  }

  @Test
  void needsAFolder() {
    assertThat(run("README.md")).isEqualTo(2);
    assertThat(err.toString(StandardCharsets.UTF_8)).startsWith("usage:");
  }

  @Test
  @EnabledIfSystemProperty(named = "lamina.corpus", matches = ".+")
  void runsOverARealSiteAndParsesEachFileOnce() throws IOException {
    Path site = Path.of(System.getProperty("lamina.corpus"), "quarto-site");

    assertThat(run(site.toString())).as(err.toString(StandardCharsets.UTF_8)).isZero();
    try (Stream<Path> files = Files.walk(site)) {
      List<Path> sources = files.filter(file -> file.toString().matches(".*\\.(qmd|yml)")).toList();
      assertThat(parsed).containsExactlyInAnyOrderElementsOf(sources);
    }
    assertThat(
            headings().stream()
                .map(heading -> heading.substring(0, heading.lastIndexOf(" (")))
                .distinct())
        .hasSize(77);
  }

  private int run(String... args) {
    Main main =
        new Main(
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8));
    return main.run(
        file -> {
          parsed.add(file);
          return Layer.file(file);
        },
        args);
  }

  private String output() {
    return out.toString(StandardCharsets.UTF_8)
        .replace(System.lineSeparator(), "\n")
        .replace(File.separatorChar, '/');
  }

  private List<String> headings() {
    return output().lines().filter(line -> !line.isEmpty() && !line.startsWith(" ")).toList();
  }
}
