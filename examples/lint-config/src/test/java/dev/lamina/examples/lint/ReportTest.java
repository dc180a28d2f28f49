package dev.lamina.examples.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static String report(Path presets, Path config, Path file) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Report(new PrintStream(out, true, StandardCharsets.UTF_8))
        .print(Configuration.load(config, presets), file);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void printsWhatTheReadmeShows() throws IOException {
    String printed =
        report(
            Path.of("sample/presets"),
            Path.of("sample/.markuplintrc"),
            Path.of("sample/legacy/index.html"));
    assertThat(Files.readString(Path.of("README.md"))).contains("```text\n" + printed + "```");
  }

  @Test
  @EnabledIfSystemProperty(named = "lamina.corpus", matches = ".+")
  void runsOnMarkuplintsOwnPresets(@TempDir Path folder) throws IOException {
    Path presets = Path.of(System.getProperty("lamina.corpus"), "markuplint");
    Path page =
        Files.writeString(
            folder.resolve("a.html"), "<details name=faq><details></details></details>");
    try (Stream<Path> files = Files.list(presets)) {
      for (Path preset : files.toList()) {
        assertThat(LintConfigBinder.binder().check(Configuration.load(preset, presets).layers()))
            .isEmpty();
      }
    }
    String printed = report(presets, presets.resolve("preset.recommended-vue.json"), page);
    assertThat(printed)
        .containsPattern("doctype.value = true  # .*preset.html-standard.json:")
        .containsPattern("id-duplication.value = true  # .*preset.a11y.json:")
        .containsPattern("no-hard-code-id.value = true  # .*preset.recommended-vue.json:")
        .contains("nodeRules[16] ", "{\"name\":{\"pattern\":\"faq\"}}")
        .doesNotContain("nodeRules[17]");
  }
}
