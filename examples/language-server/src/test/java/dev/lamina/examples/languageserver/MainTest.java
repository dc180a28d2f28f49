package dev.lamina.examples.languageserver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void printsWhatTheReadmeShows() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    Path config = Path.of("sample/config").toAbsolutePath();
    try (Workspace workspace =
        new Workspace(
            Path.of(""),
            Map.of("XDG_CONFIG_HOME", config.toString()),
            "--config",
            "sample/project.toml")) {
      Main.serve(workspace, Files.readAllLines(Path.of("sample/editor.jsonl")).stream(), out, out);
    }
    String printed = bytes.toString(StandardCharsets.UTF_8).replace(config.toString(), "...");
    List<String> excerpts =
        Pattern.compile("```text\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("README.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(printed).containsSubsequence(excerpts);
  }
}
