package dev.lamina.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lamina.spi.FormatReader;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the packaged jar as a process, in a locale that knows only ASCII. */
class LaminaIT {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> LAMINA =
      List.of(
          Path.of(System.getProperty("java.home"), "bin", "java").toString(),
          "-XX:TieredStopAtLevel=1",
          "-jar",
          System.getProperty("lamina.jar"));

  @TempDir Path folder;

  private Run lamina(Map<String, String> environment, String... args) throws Exception {
    return run(environment, Stream.concat(LAMINA.stream(), Stream.of(args)).toList());
  }

  private Run run(Map<String, String> environment, List<String> command) throws Exception {
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().keySet().removeAll(List.of("NO_COLOR", "JAVA_TOOL_OPTIONS"));
    builder.environment().putAll(Map.of("LC_ALL", "C", "TERM", "xterm"));
    builder.environment().putAll(environment);
    int status = builder.start().waitFor();
    return new Run(status, Files.readString(out), Files.readString(err));
  }

  private static String shellCommand() {
    return LAMINA.stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
  }

  @Test
  void printsWhatTheReadmeShows() throws Exception {
    String readme = Files.readString(Path.of("..", "README.md"));
    Matcher file =
        Pattern.compile("(?s)<!-- file: (\\S+)(?: -->\\n```yaml)?\\n(.*?)(?:```|-->)")
            .matcher(readme);
    while (file.find()) {
      Files.writeString(folder.resolve(file.group(1)), file.group(2));
    }
    Matcher shown = Pattern.compile("\\$ lamina (.*)\\n([^`]*)").matcher(readme);
    assertThat(shown.find()).isTrue();
    assertThat(lamina(Map.of(), shown.group(1).split(" ", -1)).out())
        .isEqualToNormalizingNewlines(shown.group(2));
  }

  @Test
  void writesUtf8ToBothStreams() throws Exception {
    Files.writeString(folder.resolve("@a.yaml"), "title: !mdd Gr\u00fc\u00dfe\n");
    Run run = lamina(Map.of("APP_PORT", "9"), "resolve", "--env", "APP", "@a.yaml");
    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("title: Gr\u00fc\u00dfe\nport: ");
    assertThat(run.err())
        .contains("warning[unknown-tag]", "Gr\u00fc\u00dfe")
        .doesNotContain("\033");
  }

  @Test
  void loadsASchemaFromTheClassPath() throws Exception {
    Files.writeString(
        folder.resolve("a.yaml"),
        "{version: 1, banner: !md '*a*', dsn: hunter2, server: {port: 1}}");
    Run run =
        lamina(
            Map.of("APP_SERVER_PORT", "x"),
            "explain",
            "dsn",
            "a.yaml",
            "--env",
            "APP",
            "--json-errors",
            "--schema",
            "dev.lamina.cli.schemas.ServiceBinder",
            "--classpath",
            System.getProperty("lamina.schemas"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("from a.yaml:1:").doesNotContain("hunter2");
    assertThat(run.err()).hasLineCount(1);
    assertThat(JSON.readTree(run.err()).get("path").asText()).isEqualTo("server.port");
  }

  @Test
  void aConvertedPageReportsItsScriptsCoordinates() throws Exception {
    Files.createDirectory(folder.resolve("src"));
    Files.writeString(
        folder.resolve("src/a.py"), "# %% [markdown]\n# ---\n# title: Hi\n# ---\n\n# %%\n1\n");
    assertThat(lamina(Map.of(), "convert", "src/a.py"))
        .isEqualTo(new Run(0, Path.of("src", "a.qmd") + "\n", ""));
    assertThat(folder.resolve(".quarto/source-maps/src/a.py.json")).exists();
    assertThat(lamina(Map.of(), "explain", "title", "src/a.qmd").out()).contains("a.py:3:10");
  }

  @Test
  void readsAFormatFromTheClassPath() throws Exception {
    Path services = Files.createDirectories(folder.resolve("formats/META-INF/services"));
    Files.writeString(services.resolve(FormatReader.class.getName()), WordsFormat.class.getName());
    Files.writeString(folder.resolve("a.words"), "one two");
    String classPath = "formats" + File.pathSeparator + System.getProperty("lamina.schemas");
    assertThat(lamina(Map.of(), "resolve", "--classpath", classPath, "a.words"))
        .isEqualTo(new Run(0, "words:\n  - one\n  - two\n", ""));
  }

  @Test
  void readsHocon() throws Exception {
    Files.writeString(folder.resolve("base.yaml"), "hosts: [a]\n");
    Files.writeString(folder.resolve("db.conf"), "db { user = svc, user = ${?DB_USER} }\n");
    Files.writeString(folder.resolve("app.conf"), "include \"db\"\nhosts += b\n");
    assertThat(lamina(Map.of("DB_USER", "ops"), "resolve", "base.yaml", "app.conf"))
        .isEqualTo(new Run(0, "hosts:\n  - a\n  - b\ndb:\n  user: ops\n", ""));

    Files.writeString(folder.resolve("db.conf"), "db.password = hunter2@x\n");
    Run run = lamina(Map.of(), "check", "app.conf");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("error[syntax]", "db.conf:1:22").doesNotContain("hunter2");
  }

  @Test
  void badUsageExitsWithTwo() throws Exception {
    assertThat(lamina(Map.of(), "resolve").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {">/dev/full", ">&-"})
  @EnabledOnOs(OS.LINUX)
  void lostOutputIsAFailure(String redirection) throws Exception {
    Files.writeString(folder.resolve("a.yaml"), "a: 1\n");
    Run run = run(Map.of(), List.of("sh", "-c", shellCommand() + " resolve a.yaml " + redirection));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith("error[output-failed]");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void colourIsForTerminalsAndYieldsToNoColor() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/script")), "needs script(1) for a terminal");
    List<String> command =
        List.of("/usr/bin/script", "-qec", shellCommand() + " check absent.yaml", "/dev/null");
    assertThat(run(Map.of(), command).out()).contains("\033[1;31merror[file-not-found]");
    assertThat(run(Map.of("NO_COLOR", "1"), command).out())
        .contains("error[file-not-found]")
        .doesNotContain("\033");
  }

  @ParameterizedTest
  @ValueSource(strings = {"helm", "quarto-site"})
  @EnabledIfSystemProperty(named = "lamina.corpus", matches = ".+")
  void resolvesTheCorpus(String name) throws Exception {
    Path corpus = Path.of(System.getProperty("lamina.corpus"), name).toAbsolutePath();
    List<String> stacks = Files.readAllLines(corpus.resolve("expected.jsonl"));
    JsonNode stack = JSON.readTree(stacks.get(stacks.size() - 1));
    List<String> args = new ArrayList<>(List.of("resolve", "--format", "json"));
    stack.get("layers").forEach(layer -> args.add(corpus.resolve(layer.asText()).toString()));
    Run run = lamina(Map.of(), args.toArray(String[]::new));
    assertThat(run.status()).isZero();
    assertThat(JSON.readTree(run.out())).isEqualTo(stack.get("expected"));
  }
}
