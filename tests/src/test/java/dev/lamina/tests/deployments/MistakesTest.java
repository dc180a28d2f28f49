package dev.lamina.tests.deployments;

import static dev.lamina.tests.schema.Stacks.fault;
import static dev.lamina.tests.schema.Stacks.properties;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Binder;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Derived;
import dev.lamina.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MistakesTest {
  private static final Binder<Shop> SHOP = ShopBinder.binder();

  @ConfigSchema
  interface Circle {
    default int a() {
      return b();
    }

    default int b() {
      return c() + 1;
    }

    default int c() {
      return a();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {}         | pool-size: 2              | error[unknown-key]       | it belongs under db
      {}         | port: 2                   | error[unknown-key]       | it belongs under server, or under servers[<n>]
      {}         | db: {limit: 2}            | error[unknown-key]       | it belongs at the top level
      {}         | hosts: a,b                | error[invalid-value]     | write [a, b]
      {}         | limit: '{{ .port }}'      | error[invalid-value]     | template that was not rendered
      {}         | hosts: ${HS}              | error[invalid-value]     | does not expand placeholders
      hosts: [a] | hosts: []                 | warning[empty-list]      | write !prefer []
      hosts: [a] | hosts[0]: null            | hosts[0] must be text    | it is hosts[1] once
      {}         | logging: {"[a.b]": x}     | warning[syntax]          | brackets are part of this key
      {}         | data: ~/data              | warning[unexpanded-text] | tag it !path
      {}         | url: ${URL}               | warning[unexpanded-text] | placeholders()
      {}         | db: {word: '${PW}'}       | warning[unexpanded-text] | !str
      {}         | db: {word: '{{ .pw }}'}   | warning[unexpanded-text] | not rendered
      """)
  void aMistakeIsNamedWithItsCure(String lower, String higher, String cause, String cure) {
    assertThat(fault(SHOP, yaml(lower, higher)).render()).contains(cause, cure, "2.yaml:1:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hosts: !prefer []",
        "hosts: !concat []",
        "css: []",
        "logging: {'[::1]': x, '[x]': y}",
        "data: !str ~/data",
        "data: ~data",
        "url: !str ${URL}",
        "url: a ${URL}",
        "url: '{{ x }}'",
        "db: {word: !str '{{ x }}'}",
        "kafka: {a: '${X}'}"
      })
  void whatIsMeantDrawsNoWarning(String higher) {
    assertThat(SHOP.check(yaml("hosts: [a]", higher))).isEmpty();
  }

  @Test
  void anIndexInPropertiesThatBeganANewItemSaysSo() {
    assertThat(
            fault(SHOP, yaml("servers: [{host: a}]").with(properties("servers[0].port=9")))
                .render())
        .contains(
            "servers[1].host is required",
            "servers[0] in app.properties began a new item",
            "a variable or an argument");
  }

  @Test
  void defaultsThatCallEachOtherShowTheCircle() {
    assertThat(fault(MistakesTest_CircleBinder.binder(), Layers.of()).details())
        .contains("the circle is a() -> b() -> c() -> a()");
    assertThatThrownBy(() -> MistakesTest_CircleBinder.bind(Layers.of()).c())
        .hasMessageContaining("cyclic-default");
    assertThat(MistakesTest_CircleBinder.load(yaml("c: 1")).a()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "-db.user=hunter22, db.user",
    "-Ddb.user=hunter22, db.user",
    "-Dapp.db.user=hunter22, db.user",
    "db.user=hunter22, db.user",
    "-debug, debug"
  })
  void anArgumentWithoutTwoDashesIsANearMiss(String word, String key) {
    assertThat(fault(SHOP, Layers.of(Layer.args(word))).render())
        .contains("warning[near-miss]", "write --" + key)
        .doesNotContain("hunter22");
  }

  @Test
  void theAppsOwnWordsAreNone() {
    Layers layers = Layers.of(Layer.args("-v", "-xvf", "title", "a=b", "-o.x", "--", "-db.user=a"));
    assertThat(SHOP.check(layers)).isEmpty();
    assertThat(layers.warnings()).isEmpty();
    assertThat(Layers.of(Layer.args("-Dserver.port=1")).warnings())
        .extracting(Diagnostic::code)
        .containsExactly("near-miss");
  }

  @Test
  void aFileWithTheOtherExtensionIsANearMiss(@TempDir Path dir) throws IOException {
    Path yml = Files.writeString(dir.resolve("app.yml"), "title: t");
    LayersBuilder sources = Layers.builder().optionalFile(dir.resolve("app.yaml"));
    assertThat(fault(SHOP, sources.build()).message()).contains("app.yml is not read");
    assertThat(SHOP.check(sources.optionalFile(yml).build())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      DB_WORD=hunter22             | near-miss       | write APP_DB_WORD
      APP_TITLE="${NAME} hunter22" | unexpanded-text | single quotes
      N=1¶APP_TITLE=$N             | unexpanded-text | single quotes
      USED=${NAME}                 | unexpanded-text | single quotes
      APP_TITLE='${NAME} team'     |                 |
      APP_TITLE="\\${NAME} pa$s"  |                 |
      OTHER=${NAME}                |                 |
      LIMIT=1¶APP_LIMIT=2          |                 |
      APP_ELSEWHERE=1              |                 |
      """)
  void theLinesOfAnEnvFile(String text, String code, String cure, @TempDir Path dir)
      throws IOException {
    Layers layers =
        Layers.builder()
            .text("a", "url: ${USED:-}${APP_ELSEWHERE:-}", Format.YAML)
            .optionalEnvFile(Files.writeString(dir.resolve(".env"), text.replace('¶', '\n')), "APP")
            .environment(Map.of())
            .placeholders()
            .build();
    if (code == null) {
      assertThat(SHOP.check(layers)).isEmpty();
    } else {
      assertThat(fault(SHOP, layers).render())
          .contains("warning[" + code, cure)
          .doesNotContain("hunter22");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      APP_TITLE | !remove a | write null in a file
      APP_TITLE | ${X}      | in variables, arguments and mounted files are not expanded
      """)
  void textInAVariableThatIsTakenAsItStandsWarns(String name, String text, String words) {
    Layers layers = Layers.of(Layer.env("APP", Map.of(name, text))).withPlaceholders(Map.of());
    assertThat(fault(SHOP, layers).render()).contains("warning", words);
  }

  @ConfigSchema
  interface Stored {
    Shop.Store store();
  }

  @Test
  void aKeyThatNoSubtypeHasIsAFaultBeforeTheTypeIsKnown() {
    assertThat(MistakesTest_StoredBinder.binder().checkPartial(yaml("store: {name: a, nme: a}")))
        .singleElement()
        .asString()
        .contains("store has no key \"nme\"");
  }

  @ConfigSchema
  interface Hidden {
    default int a() {
      return b();
    }

    @Derived
    default int b() {
      return c();
    }

    @Derived
    default int c() {
      return b();
    }
  }

  @Test
  void aCircleOfDerivedMethodsIsAFaultOfTheDefaultThatEntersIt() {
    assertThat(fault(MistakesTest_HiddenBinder.binder(), Layers.of()).message())
        .contains("a is not set", "in a circle");
  }

  @Test
  void itemsWithoutASpaceAfterTheirDashesRepeatAKey() {
    assertThatThrownBy(() -> yaml("servers:\n  -host: a\n  -host: b"))
        .hasMessageContaining("put a space after each dash");
  }

  @ParameterizedTest
  @CsvSource({"url=http://h/x #old, not a comment", "hosts=, hosts!prefer"})
  void aPropertyThatDoesNotMeanWhatItSeemsToWarns(String line, String words) {
    Layers layers = yaml("hosts: [a]").with(Layer.parse("b.properties", line, Format.PROPERTIES));
    assertThat(fault(SHOP, layers).render()).contains("warning", words);
  }
}
