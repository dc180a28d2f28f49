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
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariablesTest {
  private static final Binder<Shop> SHOP = ShopBinder.binder();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ["a","b"]            | x;a;b
      [a, b]               | x;a;b
      [ "a,b" ,'c']        | x;a,b;c
      !prefer [a, b]       | a;b
      !prefer ["a"]        | a
      [::1]:80,[::2]:80    | x;[::1]:80;[::2]:80
      [::1],[fe80::2]      | x;[::1];[fe80::2]
      [2001:db8::1]        | x;[2001:db8::1]
      [a-z]                | x;[a-z]
      [a]b                 | x;[a]b
      """)
  void aListMayBeWrittenInBrackets(String text, String items) {
    for (Layer layer :
        List.of(
            env("APP_HOSTS", text), Layer.args("--hosts=" + text), properties("hosts=" + text))) {
      assertThat(SHOP.load(yaml("hosts: [x]").with(layer)).hosts())
          .containsExactly(items.split(";"));
    }
  }

  @Test
  void sectionsAndMapsMayBeJson() {
    Shop shop =
        SHOP.load(
            yaml("logging: {a: x}\nweights: {a: 1}")
                .with(
                    env(
                        "APP_HOSTS",
                        "[]",
                        "APP_SERVERS",
                        "[{\"host\": \"a\"},\n\t{\"host\": \"b\", \"port\": 1}]",
                        "APP_LOGGING",
                        "{\"b.c\": \"y\"}",
                        "APP_WEIGHTS",
                        "!prefer {b: 2}",
                        "APP_RULES_R",
                        "{\"value\": \"v\", \"reason\": \"why\"}",
                        "APP_RULES_S",
                        "{name}")));
    assertThat(shop.hosts()).isEmpty();
    assertThat(shop.servers()).containsExactly(new Shop.Server("a", 80), new Shop.Server("b", 1));
    assertThat(shop.logging()).isEqualTo(Map.of("a", "x", "b.c", "y"));
    assertThat(shop.weights()).isEqualTo(Map.of("b", 2));
    assertThat(shop.rules())
        .containsEntry("r", new Shop.Rule("v", Optional.of("why")))
        .containsEntry("s", new Shop.Rule("{name}", Optional.empty()));
  }

  @Test
  void faultsInJsonAreLocated() {
    assertThat(fault(SHOP, Layers.of(env("APP_HOSTS", "[\"a\", \"b\""))).message())
        .isEqualTo("APP_HOSTS starts as a list, but is not valid JSON");
    assertThat(faults(SHOP, Layers.of(properties("server={\"host\": \"a\", \"port\": \"x\"}"))))
        .containsExactly("invalid-value at app.properties:1:30");
  }

  @Test
  void anEmptyVariableIsAbsentWhereEmptyTextIsNoValue() {
    Layers lower =
        yaml("{title: t, proxy: 'x:y', limit: 3, level: high, debug: true, weights: {a: 1}}");
    Layers layers =
        lower.with(
            env(
                "APP_TITLE",
                "",
                "APP_PROXY",
                "",
                "APP_DATA",
                "",
                "APP_LIMIT",
                "",
                "APP_LEVEL",
                "",
                "APP_DEBUG",
                "",
                "APP_TIMEOUT",
                "",
                "APP_WEIGHTS_A",
                "",
                "APP_SERVER_PORT",
                "",
                "APP_DB",
                "",
                "APP_HOSTS",
                ""));
    assertThat(SHOP.check(layers)).isEmpty();
    assertThat(SHOP.load(layers)).isEqualTo(SHOP.load(lower.with(yaml("title: ''"))));
  }

  @Test
  void anEmptyPropertyUnsetsAndAnEmptyArgumentIsRefused() {
    assertThat(SHOP.load(yaml("proxy: x:y").with(properties("proxy="))).proxy()).isEmpty();
    assertThat(fault(SHOP, Layers.of(Layer.args("--data="))).message())
        .isEqualTo("--data has an empty value");
  }

  @ParameterizedTest
  @CsvSource({
    "--debug false, false",
    "--debug TRUE, true",
    "--debug no, true",
    "--debug 0, true",
    "--debug=0, false",
    "--debug=1, true"
  })
  void aBooleanTakesTheNextWordOnlyIfThatIsTrueOrFalse(String line, boolean expected) {
    assertThat(SHOP.load(Layers.of(Layer.args(line.split(" ")))).debug()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"10.0.0.1, 10.0.0.1", "fd00::1, [fd00::1]"})
  void theLinksOfAKubernetesServiceAreSkipped(String ip, String host) {
    Map<String, String> variables = new HashMap<>();
    for (String service : List.of("APP", "APP_SERVER")) {
      variables.putAll(
          Map.of(
              service + "_SERVICE_HOST",
              ip,
              service + "_SERVICE_PORT",
              "80",
              service + "_SERVICE_PORT_DNS",
              "53",
              service + "_PORT",
              "tcp://" + host + ":80"));
      Map.of("tcp", "80", "udp", "53")
          .forEach(
              (protocol, port) -> {
                String name = service + "_PORT_" + port + "_" + protocol.toUpperCase(Locale.ROOT);
                variables.putAll(
                    Map.of(
                        name,
                        protocol + "://" + host + ":" + port,
                        name + "_PROTO",
                        protocol,
                        name + "_PORT",
                        port,
                        name + "_ADDR",
                        ip));
              });
    }
    assertThat(Layers.of(Layer.env("APP", variables)).root().keys()).isEmpty();
    variables.putAll(Map.of("APP_SERVER_PORT", "9090", "APP_SERVER_HOST", "h"));
    assertThat(SHOP.check(Layers.of(Layer.env("APP", variables)))).isEmpty();
    assertThat(SHOP.load(Layers.of(Layer.env("APP", variables))).server())
        .contains(new Shop.Server("h", 9090));
    assertThat(SHOP.load(Layers.of(env("APP_SERVER_PORT", "tcp://" + host + ":80"))).server())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      `x y`          | x y
      `x y` # note   | x y
      `x             | `x
      `x`y           | `x`y
      'it\\'s'      | it's
      'C:\\'        | C:\\
      'C:\\' # it's | C:\\
      """)
  void anEnvFileHasTheQuotesOfOtherTools(String written, String value) {
    Layers layers =
        Layers.of(Layer.parse(".env", "OTHER\nTITLE=" + written + "\nLIMIT=1", Format.ENV));
    assertThat(SHOP.load(layers).title()).isEqualTo(value);
  }
}
