package dev.lamina.cli;

import static dev.lamina.cli.Run.lamina;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lamina.internal.secret.text.SecretNames;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest extends WithFiles {
  @Test
  void resolvesWithOrigins() throws IOException {
    String a = file("a.yaml", "list: [{x: 1, z: []}]\nnote: \"a\\nb\"\ngone: 1\n");
    String b = file("b.json", "{\"list\": [\"no\"], \"gone\": null}");
    assertThat(shown(lamina("resolve", "--origins", a, b).out()))
        .isEqualTo(
            """
            list:
              - x: 1 # a.yaml:1:12
                z: [] # a.yaml:1:18
              - "no" # b.json:1:11
            note: |- # a.yaml:2:7
              a
              b
            gone: null # b.json:1:26
            """);
    assertThat(shown(lamina("resolve", "--origins", "--format", "json", b).out()))
        .isEqualTo(
            """
            {
              "list": [
                "no" // b.json:1:11
              ],
              "gone": null // b.json:1:26
            }
            """);
  }

  @Test
  void anEmptyFileResolvesToAnEmptyMap() throws IOException {
    String empty = file("empty.yaml", "# nothing\n");
    assertThat(lamina("resolve", "--origins", empty)).isEqualTo(new Run(0, "{}\n", ""));
    assertThat(lamina("resolve", "--origins", "--format=json", empty))
        .isEqualTo(new Run(0, "{}\n", ""));
  }

  @Test
  void aSchemaAppliesPoliciesTypesAndSecrets() throws IOException {
    String top = file("top.toml", "hosts = ['b']\ndsn = 'hunter2'\n");
    Map<String, String> environment = Map.of("APP_SERVER_MAX_THREADS", "010");
    assertThat(Run.inProcess(environment, false, "resolve", SCHEMA, "--env", "APP", base(), top))
        .isEqualTo(
            new Run(
                0,
                """
                version: "1.10"
                hosts:
                  - b
                server:
                  port: 80
                  max-threads: 10
                dsn: "MASKED"
                """
                    .replace("MASKED", SecretNames.MASK),
                ""));
    assertThat(lamina("explain", ".", SCHEMA, base(), top).out())
        .contains("dsn = ")
        .doesNotContain("hunter");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Service.Nested", "Service$Nested", "Service_NestedBinder"})
  void aSchemaGoesByItsOwnNameOrItsBinders(String name) throws IOException {
    assertThat(
            lamina("resolve", "--schema=dev.lamina.cli.schemas." + name, file("a.yaml", "on: yes")))
        .isEqualTo(new Run(0, "\"on\": true\n", ""));
  }

  @Test
  void badConfigurationIsNotResolvedButIsExplained() throws IOException {
    String top = file("top.yaml", "server: {port: 80a, prot: 1}\n");
    Run resolve = lamina("resolve", SCHEMA, base(), top);
    assertThat(resolve.status()).isEqualTo(1);
    assertThat(resolve.out()).isEmpty();
    assertThat(resolve.err()).contains("error[invalid-value]", "error[unknown-key]");
    Run explain = lamina("explain", "server.port", SCHEMA, base(), top);
    assertThat(explain.status()).isEqualTo(1);
    assertThat(shown(explain.out())).contains("overrides 80 from base.yaml:4:9");
  }

  @Test
  void faultsOfSeveralFilesComeInOneReport() throws IOException {
    Run run =
        lamina(
            "check",
            "--json-errors",
            SCHEMA,
            file("a.yaml", "a: [1"),
            file("b.toml", "x = 1\nx = 2"),
            folder.resolve("absent.json").toString(),
            file("d.ini", ""),
            folder.resolve("absent.ini").toString(),
            file("e.yaml", "hots: []"));
    List<String> codes = new ArrayList<>();
    for (String line : run.err().lines().toList()) {
      codes.add(new ObjectMapper().readTree(line).get("code").asText());
    }
    assertThat(codes)
        .containsExactly(
            "syntax",
            "duplicate-key",
            "file-not-found",
            "unknown-format",
            "unknown-format",
            "unknown-key");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void everyMergeFaultIsFoundWithoutASchema() throws IOException {
    Run run =
        lamina(
            "resolve",
            file("a.yaml", "{a: [1], b: [1]}"),
            file("a.properties", "c=1\na[5]=2\nb[3]=1\n"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("a.properties:2:", "a.properties:3:");
  }

  @Test
  void warningsGoToStandardErrorAndDoNotFail() throws IOException {
    Run run = lamina("resolve", file("a.yaml", "a: !prefr [1]\n"));
    assertThat(run.status()).isZero();
    assertThat(run.out()).isEqualTo("a:\n  - 1\n");
    assertThat(run.err()).startsWith("warning[unknown-tag]");
    assertThat(lamina("check", SCHEMA, base())).isEqualTo(new Run(0, "", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sever.port           | did you mean server.port?
          server.prot          | did you mean server.port?
          hosts.a.example.port | did you mean hosts."a.example".port?
          list[2]              | list is a list, from [0] to [1]
          server.port.x        | server.port has no keys
          zzzzzz               | the top level has server, hosts, list
          """)
  void explainSaysWhenThereIsNoSuchKey(String key, String hint) throws IOException {
    Run run =
        lamina(
            "explain",
            key,
            file("a.yaml", "{server: {port: 1}, hosts: {a.example: {port: 1}}, list: [1, 2]}"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("has no key " + key, hint);
  }

  @Test
  void explainKnowsDefaultsAndDiscardedKeys() throws IOException {
    assertThat(lamina("explain", "server.maxThreads", SCHEMA, base()).out())
        .startsWith("server.max-threads = 4\n");
    Run discarded = lamina("explain", "server.port", base(), file("b.yaml", "server: !prefer {}"));
    assertThat(discarded.status()).isZero();
    assertThat(discarded.out()).contains("is not set", "overrides 80", "!prefer");
  }

  @Test
  void explainDoesNotSuggestTheKeysOfASecret() throws IOException {
    Run run = lamina("explain", "vault.acne", SCHEMA, base(), file("b.yaml", "vault: {acme: x}"));
    assertThat(run.err()).contains("vault is a secret").doesNotContain("acme");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --json-errors                              | name a command
          reslove a.yaml                             | did you mean resolve?
          resolve                                    | FILE
          resolve --format xml a.yaml                | --format
          check --origins a.yaml                     | --origins
          explain a.yaml                             | FILE
          explain a..b a.yaml                        | expected a key at character 3
          diff --from a.yaml                         | --to
          resolve --partial a.yaml                   | --partial
          convert a.py b.py                          | b.py
          check --classpath . a.yaml                 | needs --schema
          check --schema a.B a.yaml                  | there is no class a.B
          check --schema java.util.Map.Entry a.yaml  | has no generated binder
          check --schema a.B --classpath nope a.yaml | nope
          """)
  void badUsageExitsWithTwo(String line, String message) {
    Run run = lamina(line.split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("usage", message).doesNotContain("Exception");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--help", "resolve -h", "explain --help", "check --help", "diff -h", "convert -h"})
  void helpShowsExamples(String line) {
    Run run = lamina(line.split(" ", -1));
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Examples:", "  lamina ").doesNotContain("\033");
  }

  @Test
  void colourMarksTheHeadAndCaretsButNeverJson() throws IOException {
    String bad = file("a.toml", "a = ^\n");
    String painted = Run.inProcess(Map.of(), true, "check", bad).err();
    assertThat(painted)
        .startsWith("\033[1;31merror[syntax]\033[0m")
        .contains("1 | a = ^\n", "m^\033[0m");
    assertThat(painted.replaceAll("\033\\[[0-9;]*m", "")).isEqualTo(lamina("check", bad).err());
    assertThat(Run.inProcess(Map.of(), true, "--json-errors", "check", bad).err())
        .startsWith("{")
        .doesNotContain("\033");
  }

  @Test
  void conversionReportsItsWarningsLikeAnyOther() throws IOException {
    Path script = folder.resolve("old.py");
    Files.writeString(script, "# %%\nprint('caf\u00e9')\n", StandardCharsets.ISO_8859_1);
    Run run = lamina("convert", "--json-errors", script.toString());
    assertThat(shown(run.out())).isEqualTo("old.qmd\n");
    assertThat(run.err())
        .startsWith("{\"severity\":\"warning\",\"code\":\"encoding\"")
        .hasLineCount(1);
    assertThat(folder.resolve(".quarto/source-maps/old.py.json")).exists();
  }
}
