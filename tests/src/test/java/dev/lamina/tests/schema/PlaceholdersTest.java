package dev.lamina.tests.schema;

import static dev.lamina.tests.schema.Stacks.env;
import static dev.lamina.tests.schema.Stacks.fault;
import static dev.lamina.tests.schema.Stacks.faults;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Binder;
import dev.lamina.Layers;
import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.diagnostic.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceholdersTest {
  @ConfigSchema
  interface App {
    default String url() {
      return "none";
    }

    default int port() {
      return 80;
    }

    default String link() {
      return "see " + url();
    }

    Db db();

    Map<String, String> vars();

    Set<String> names();

    List<String> hosts();
  }

  interface Db {
    Optional<String> host();

    Optional<Secret<String>> password();
  }

  private static final Binder<App> APP = PlaceholdersTest_AppBinder.binder();

  private static Layers expanding(String... texts) {
    return yaml(texts)
        .withPlaceholders(Map.of("HOME", "/h", "PORT", "81", "EMPTY", "", "RAW", "${HOME}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ${HOME}/a | /h/a
      ${db.host}:${port} | late:80
      ${NOPE:-${HOME}} | /h
      ${EMPTY:-x}${EMPTY} | x
      ${URL:-x} | x
      $${HOME} $5 | ${HOME} $5
      ${RAW} | ${HOME}
      !str ${HOME} | ${HOME}
      """)
  void placeholdersResolveAfterMerging(String written, String expected) {
    assertThat(APP.load(expanding("db: {host: early}\nurl: " + written, "db: {host: late}")).url())
        .isEqualTo(expected);
  }

  @Test
  void theyAreOffUnlessAskedForAndNeverApplyToTheEnvironment() {
    assertThat(APP.load(yaml("url: ${HOME}")).url()).isEqualTo("${HOME}");
    assertThat(APP.load(expanding("port: ${PORT}").with(env("APP_URL", "${HOME}"))).toString())
        .contains("url=${HOME}, port=81");
  }

  @Test
  void anUnresolvedOneIsAnErrorAtItsOwnColumns() {
    Diagnostic error = fault(APP, expanding("url: \"a\\t${HOME}${NOPE}b\""));
    assertThat(error.code()).isEqualTo("unresolved-placeholder");
    assertThat(error.source().text()).isEqualTo("${NOPE}");
    assertThat(faults(APP, expanding("url: a${b")))
        .containsExactly("unresolved-placeholder at 1.yaml:1:7");
    assertThat(faults(APP, expanding("db: {}\nurl: ${db}")))
        .containsExactly("unresolved-placeholder at 1.yaml:2:6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "url: ${url}",
        "vars: {a: '${vars.b}', b: '${vars.a}'}",
        "url: ${link}",
        "names: ['${names[0]}']"
      })
  void aCycleIsAnErrorEvenThroughADefaultMethodOrAMerge(String text) {
    assertThat(APP.check(expanding(text)))
        .isNotEmpty()
        .extracting(Diagnostic::code)
        .containsOnly("cyclic-placeholder");
  }

  @Test
  void anOverlayChangesTheValuesThatReferToIt() {
    Layers base = expanding("port: 1\ndb: {host: 'h${port}'}");
    assertThat(APP.load(base).db().host()).contains("h1");
    assertThat(APP.load(base.with(yaml("port: 2"))).db().host()).contains("h2");
  }

  @Test
  void aValueBuiltFromASecretIsSecret() {
    Layers layers = expanding("db: {password: hunter2}\nurl: a:${db.password}");
    assertThat(APP.load(layers).url()).isEqualTo("a:hunter2");
    assertThat(APP.view(layers).toJson() + APP.load(layers) + APP.view(layers).explain())
        .doesNotContain("hunter2");
    assertThat(fault(APP, layers.with(yaml("port: ${db.password}"))).render())
        .contains("found a secret")
        .doesNotContain("hunter2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "hosts=${TWO}; a|b",
        "hosts=x, ${NOPE:-a,b},y; x|a|b|y",
        "hosts=${NOPE:-},x; x",
        "hosts=${RAW},$${A}; ${TWO}|${A}",
        "hosts=x\\\\,${RAW}; x,${TWO}",
        "hosts[0]=${TWO}; a,b"
      })
  void aListWrittenAsOneTextSplitsAfterExpansion(String line, String items) {
    Layers layers =
        Layers.of(Stacks.properties(line)).withPlaceholders(Map.of("TWO", "a,b", "RAW", "${TWO}"));
    assertThat(APP.load(layers).hosts()).containsExactly(items.split("\\|"));
    assertThat(APP.load(yaml("hosts: []").with(layers)))
        .isEqualTo(
            APP.load(
                Layers.of(APP.flatten(yaml("hosts: []").with(layers)))
                    .withPlaceholders(Map.of("TWO", "a,b", "RAW", "${TWO}"))));
  }

  @Test
  void aListWrittenAsOneTextKeepsSecretsAndReportsFaults() {
    Layers base = expanding("db: {password: 'hunter2,hunter2'}");
    Layers secret = base.with(Stacks.properties("hosts=${db.password}"));
    assertThat(APP.load(secret).hosts()).hasSize(2);
    assertThat(APP.load(secret) + APP.view(secret).explain()).doesNotContain("hunter2");
    assertThat(faults(APP, base.with(Stacks.properties("hosts=a,${NOPE}"))))
        .containsExactly("unresolved-placeholder at app.properties:1:9");
    for (String cycle :
        List.of(
            "hosts=${hosts[0]}",
            "hosts=${url}\nurl=${hosts[0]}",
            "hosts=${link}\nurl=${hosts[0]}")) {
      assertThat(APP.check(base.with(Stacks.properties(cycle))))
          .extracting(Diagnostic::code)
          .containsOnly("cyclic-placeholder");
    }
  }

  @Test
  void runawayExpansionIsRefused() {
    StringBuilder doubling = new StringBuilder("vars:\n  k0: x\n");
    StringBuilder chain = new StringBuilder("x-k0: x\nurl: ${vars.k999}\nvars:\n  k0: x\n");
    for (int i = 1; i < 1_000; i++) {
      doubling.append(
          i < 40 ? "  k" + i + ": ${vars.k" + (i - 1) + "}${vars.k" + (i - 1) + "}\n" : "");
      chain.append("  k" + i + ": ${vars.k" + (i - 1) + "}\n");
    }
    assertThatThrownBy(() -> expanding(doubling.toString()).root().at("vars.k39").asString())
        .hasMessageContaining("withMaxPlaceholderChars");
    assertThatThrownBy(() -> APP.bind(expanding(chain.toString())).url())
        .hasMessageContaining("withMaxDepth");
  }
}
