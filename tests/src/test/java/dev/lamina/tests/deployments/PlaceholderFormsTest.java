package dev.lamina.tests.deployments;

import static dev.lamina.tests.schema.Stacks.env;
import static dev.lamina.tests.schema.Stacks.fault;
import static dev.lamina.tests.schema.Stacks.faults;
import static dev.lamina.tests.schema.Stacks.properties;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Binder;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceholderFormsTest {
  private static final Binder<Shop> SHOP = ShopBinder.binder();
  private static final Map<String, String> VARIABLES =
      Map.of(
          "SET",
          "s",
          "EMPTY",
          "",
          "HS",
          "a,b",
          "JSON",
          "[\"a,b\", \"c\"]",
          "ONLY",
          "!prefer a",
          "LINK",
          "tcp://10.0.0.1:80");

  @ConfigSchema(unknownKeys = ConfigSchema.UnknownKeys.IGNORE)
  interface Narrow {
    String url();
  }

  private static Layers expanding(String... texts) {
    return yaml(texts).withPlaceholders(VARIABLES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ${NOPE:80}                     | 80
      ${SET:80}                      | s
      a${EMPTY:80}                   | a
      a${NOPE:}                      | a
      ${NOPE:jdbc:pg://db:5432/x}    | jdbc:pg://db:5432/x
      ${NOPE:${NEITHER:-${SET}}}     | s
      ${NOPE:-1}                     | 1
      ${NOPE:--1} ${NEITHER:2}       | -1 2
      ${NOPE:-local} ${NEITHER:2}    | local 2
      ${NOPE:-1} $${NEITHER:2}       | 1 ${NEITHER:2}
      h:${LINK:6379}                 | h:6379
      ${LINK:tcp://h:1}              | tcp://10.0.0.1:80
      ${SET:?must be set}            | s
      ${logging.a:b}                 | colon
      ${logging.org.acme}            | deep
      ${pool.size} ${store.name}     | 50 backups
      """)
  void fallbacksAndNames(String written, String expected) {
    assertThat(
            SHOP.load(
                    expanding(
                        "url: '"
                            + written
                            + "'\nlogging: {'a:b': colon, org: {acme: deep}} # ${A:b}"))
                .url())
        .contains(expected);
  }

  @Test
  void aDashBeforeANumberIsRefusedInAFileOfSpringsStyle() {
    Diagnostic error = fault(SHOP, expanding("limit: ${LIMIT:-1}\nurl: ${PORT:80}"));
    assertThat(error.code()).isEqualTo("ambiguous-placeholder");
    assertThat(error.details()).containsExactly("write ${LIMIT:--1} for -1, or ${LIMIT:1} for 1");
    assertThat(SHOP.load(expanding("limit: ${LIMIT:-1}", "url: ${PORT:80}")).limit()).isEqualTo(1);
    assertThat(faults(SHOP, expanding("url: ${OPTS:-Xmx1g}\ntitle: ${T:t}")))
        .containsExactly("ambiguous-placeholder at 1.yaml:1:6");
  }

  @ParameterizedTest
  @ValueSource(strings = {"${NOPE:?must be set}", "${NOPE:=x}", "${env:SET}"})
  void theFormsOfOtherToolsAreNoFallbacks(String written) {
    assertThat(fault(SHOP, expanding("url: " + written)).source().text()).isEqualTo(written);
  }

  static Stream<Layer> higherHosts() {
    return Stream.of(
        Layer.parse("a.yaml", "db.host: prod", Format.YAML),
        Layer.parse("a.toml", "[DB]\nHost = 'prod'", Format.TOML),
        env("APP_DB_HOST", "prod"),
        env("APP_DB__HOST", "prod"),
        properties("db=x\ndb.host=prod\ndb.host.port=1"),
        Layer.args("--db.host", "prod"));
  }

  @ParameterizedTest
  @MethodSource("higherHosts")
  void aKeyOutsideTheSchemaIsFoundInEverySpelling(Layer higher) {
    Layers layers = expanding("db: {host: dev}\nurl: x://${db.host}").with(higher);
    assertThat(PlaceholderFormsTest_NarrowBinder.load(layers).url()).isEqualTo("x://prod");
    assertThat(layers.root().get("url").asString()).isEqualTo("x://prod");
  }

  @ParameterizedTest
  @ValueSource(strings = {"db: null", "db: !prefer {}", "db.host: null"})
  void aKeyOutsideTheSchemaCanBeUnset(String higher) {
    assertThat(
            PlaceholderFormsTest_NarrowBinder.load(
                    expanding("db: {host: dev}\nurl: ${db.host:-gone}", higher))
                .url())
        .isEqualTo("gone");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ${HS}        | x;a;b
      ${JSON}      | x;a,b;c
      ${ONLY}      | a
      ${NOPE:-p,q} | x;p;q
      ${EMPTY}     | x
      ['${HS}']    | x;a,b
      """)
  void aListThatIsOnePlaceholderSplitsAsTheVariableWould(String written, String items) {
    String both = "hosts: " + written + "\ncss: " + written;
    Shop shop = SHOP.load(expanding("hosts: [x]\ncss: x", both));
    assertThat(shop.hosts()).containsExactly(items.split(";")).isEqualTo(shop.css());
    Layers flattened =
        Layers.of(SHOP.flatten(yaml("hosts: [x]\ncss: x", both))).withPlaceholders(VARIABLES);
    assertThat(SHOP.load(flattened)).isEqualTo(shop);
  }

  @Test
  void anEmptyPlaceholderIsNullWhereEmptyTextIsNoValue() {
    Layers layers =
        expanding(
            "limit: 3\nproxy: x:y\nweights: {a: 1}",
            """
        limit: ${X:-}
        proxy: ${EMPTY}
        data: ${X:}
        timeout: ${EMPTY:5s}
        level: ${EMPTY}
        debug: ${EMPTY}
        weights: {a: '${EMPTY}'}
        title: ${EMPTY}
        url: at ${limit}
        """);
    assertThat(SHOP.load(layers).toString())
        .contains(
            "title=, url=Optional[at 10], proxy=Optional.empty, data=Optional.empty",
            "limit=10, timeout=PT5S, level=LOW, debug=false",
            "weights={}");
    assertThat(SHOP.view(layers).get("limit").explain()).contains("an empty placeholder unsets");
    assertThat(SHOP.load(expanding("limit: ${LINK:80}")).limit()).isEqualTo(80);
  }

  @Test
  void namesAreVariablesThenEnvFilesThenKeysThenSystemProperties(@TempDir Path dir)
      throws IOException {
    Path file = Files.writeString(dir.resolve(".env"), "A=file\nB=file\ntitle=file\nAPP_LIMIT=7\n");
    Layers layers =
        Layers.builder()
            .text(
                "a.yaml",
                "title: key\nurl: ${A} ${B} ${title} ${APP_LIMIT} ${timeout} ${java.version}",
                Format.YAML)
            .optionalEnvFile(file, "APP")
            .environment(Map.of("A", "process"))
            .placeholders()
            .build();
    assertThat(SHOP.load(layers).url())
        .contains("process file file 7 30s " + System.getProperty("java.version"));
    assertThat(SHOP.check(layers)).isEmpty();
    // An app that names the variables itself gets no others.
    assertThat(faults(SHOP, expanding("url: ${java.version}")))
        .containsExactly("unresolved-placeholder at 1.yaml:1:6");
  }

  @Test
  void aKeyOutsideTheSchemaMayBeOverriddenByJson() {
    Layers layers =
        expanding("db: {host: dev}\nurl: ${db.host}").with(Layer.args("--db={\"host\":\"prod\"}"));
    assertThat(PlaceholderFormsTest_NarrowBinder.load(layers).url()).isEqualTo("prod");
  }

  @Test
  void aRemovalThatIsOnePlaceholderSurvivesFlattening() {
    Layer flat = SHOP.flatten(yaml("hosts: [a, b, c]", "hosts: !remove ${HS}"));
    assertThat(SHOP.load(Layers.of(flat).withPlaceholders(VARIABLES)).hosts()).containsExactly("c");
  }
}
