package dev.lamina.cli;

import static dev.lamina.cli.Run.lamina;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiffTest extends WithFiles {
  private Run diff(String from, String to, String... more) throws IOException {
    Stream<String> sides =
        Stream.of("diff", "--from", file("a.yaml", from), "--to", file("b.yaml", to));
    Run run = lamina(Stream.concat(sides, Stream.of(more)).toArray(String[]::new));
    return new Run(run.status(), shown(run.out()), shown(run.err()));
  }

  @Test
  void showsBothValuesAndOrigins() throws IOException {
    assertThat(
            diff("hosts: [b]\nold: 1\n", "server: {port: 443, tls: true}\nversion: null", base()))
        .isEqualTo(
            new Run(
                0,
                """
                hosts changed
                  - ["a","b"] from a.yaml:1:8
                  + ["a"] from base.yaml:2:8
                server.port changed
                  - 80 from base.yaml:4:9
                  + 443 from b.yaml:1:16
                server.tls added
                  + true from b.yaml:1:26
                version removed
                  - 1.10 from base.yaml:1:10
                  + null from b.yaml:2:10
                old removed
                  - 1 from a.yaml:2:6
                """,
                ""));
  }

  @Test
  void eachSideIsAStack() throws IOException {
    String top = file("top.toml", "x = 2\ny = 3\n");
    assertThat(diff("x: 2\ny: 1\n", "x: 1\n", "--to", top).out())
        .isEqualTo("y changed\n  - 1 from a.yaml:2:4\n  + 3 from top.toml:2:5\n");
  }

  @Test
  void neitherOrderNorSpellingOfKeysIsAChange() throws IOException {
    String from = "app.mail: {host: a, port: 25, headers: {x: a, y: b}}";
    String to = "app: {mail: {headers: {y: b, x: a}, HOST: a}}";
    assertThat(diff(from, to, MAIL)).isEqualTo(new Run(0, "", ""));
    assertThat(diff(from, to, MAIL, "--format=json")).isEqualTo(new Run(0, "[]\n", ""));
  }

  @Test
  void aPrefixGivesWholePathsAndDefaultsCount() throws IOException {
    assertThat(diff("app.mail.host: a\nother: 1", "app.mail: {host: a, port: 587}", MAIL).out())
        .startsWith("app.mail.port changed\n  - 25 from ")
        .endsWith("  + 587 from b.yaml:1:27\n")
        .hasLineCount(3);
  }

  @Test
  void jsonKeepsTypesAndText() throws IOException {
    Run run = diff("\"a.\\\"\\n\": {}\nn: 1", "\"a.\\\"\\n\": \"\\e[0m\"\nm: [1]", "--format=json");
    JsonNode changes = new ObjectMapper().readTree(run.out());
    assertThat(changes.findValuesAsText("change")).containsExactly("changed", "added", "removed");
    assertThat(changes.at("/0/from/value").isObject()).isTrue();
    assertThat(changes.at("/0/to/value").asText()).isEqualTo("\033[0m");
    assertThat(changes.get(2).toString())
        .isEqualTo(
            "{\"path\":\"n\",\"change\":\"removed\","
                + "\"from\":{\"value\":1,\"origin\":\"a.yaml:2:4\"},\"to\":null}");
    assertThat(diff("{}", "\"\\e\": \"\\e\"").out()).hasLineCount(2).doesNotContain("\033");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--format=text", "--format=json"})
  void aChangedSecretShowsAsChangedAndMasked(String format) throws IOException {
    assertThat(diff("vault: {hunter2: x}", "dsn: hunter3", SCHEMA, base(), format).out())
        .contains("dsn", "changed", "vault", "removed")
        .doesNotContain("hunter");
    String accounts = "app.mail: {host: a, accounts: [{name: bob, pin: hunter%d}]}";
    assertThat(diff(accounts.formatted(1), accounts.formatted(2), MAIL, format).out())
        .contains("app.mail.accounts", "changed", "bob")
        .doesNotContain("hunter");
    String likely = "{db: {password: hunter%d}, url: 'pg://me:hunter%<d@host/db'}";
    assertThat(diff(likely.formatted(1), likely.formatted(2), format).out())
        .contains("db.password", "url", "changed")
        .doesNotContain("hunter");
  }

  @Test
  void anUnchangedSecretIsLeftOut() throws IOException {
    assertThat(diff("dsn: x", "dsn: 'x'", SCHEMA, base())).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void badConfigurationIsReportedOnceAndNotCompared() throws IOException {
    Run run = diff("version: 1", "version: [", SCHEMA, file("c.yaml", "server: {port: 80a}"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).containsOnlyOnce("error[invalid-value]").contains("error[syntax]");
  }

  @Test
  void partialSidesKeepTheirUnresolvedPlaceholders() throws IOException {
    String from = "hosts: ['${A}', b]\ndsn: 'hunter${A}'";
    String to = "hosts: [b]\nserver.port: ${PORT}";
    assertThat(diff(from, to, SCHEMA, "--placeholders").status()).isEqualTo(1);
    Run run = diff(from, to, SCHEMA, "--placeholders", "--partial");
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .contains("- [\"${A}\",\"b\"] from", "server.port added\n  + \"${PORT}\"", "dsn removed")
        .doesNotContain("hunter");
  }
}
