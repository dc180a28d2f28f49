package dev.lamina.hocon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigFactory;
import dev.lamina.DataSize;
import dev.lamina.Layers;
import java.time.Duration;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest extends InFolder {
  @Test
  void keysKeepTheOrderWritten() {
    write("more.conf", "m = 1\nc = 1");
    assertThat(json(read("z.y = 1\ninclude \"more\"\nb = ${z} { k = 1 }\nz { a = 1 }\na = 1")))
        .isEqualTo(
            "{\"z\":{\"y\":1,\"a\":1},\"m\":1,\"c\":1,\"b\":{\"y\":1,\"k\":1,\"a\":1},\"a\":1}");
  }

  @Test
  void eachValueHasItsLineAndColumn() {
    variables.put("SET", "x");
    Layers layers =
        read(
            """
            a { b = 1, c = 1 }  # b = 2 {
            list = [x, ${?UNSET}, x,
              { d.e: "}" }]
            list += y
            long = \"""one
              k = two\"""
            copy = ${a.c}
            joined = ${a.b} and ${SET}
            kept = 1
            kept = ${?UNSET}
            taken = 1
            taken = ${?SET}
            "q.r" : 1e+2
            """);
    assertThat(
            Stream.of(
                    "a.b",
                    "a.c",
                    "list[0]",
                    "list[1]",
                    "list[2].d.e",
                    "list[3]",
                    "long",
                    "copy",
                    "joined",
                    "kept",
                    "taken",
                    "\"q.r\"")
                .map(path -> at(layers, path).replace("app.conf:", "")))
        .containsExactly(
            "1:9", "1:16", "2:9", "2:23", "3:10", "4:9", "5:8", "1:16", "8:10", "9:8", "12:9",
            "13:9");
  }

  @Test
  void anUnknownKeyIsShownAtItsKey() {
    assertThat(at(error("title = x,  prot = 1").source())).isEqualTo("app.conf:1:13");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.10", "1.0", "1e3", "007", "-0", "123456789012345678901234567890"})
  void aNumberKeepsItsText(String number) {
    assertThat(bind("url = " + number + "\ntitle = ${url}").title()).contains(number);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void everyLineEndEndsAComment(String end) {
    Layers layers = read("# note" + end + "a = 1" + end + "b = 2" + end);
    assertThat(json(layers)).isEqualTo("{\"a\":1,\"b\":2}");
    assertThat(at(layers, "b")).isEqualTo("app.conf:3:5");
  }

  private Service overDefaults(String text) {
    return ServiceBinder.load(
        builder()
            .file(write("low.yaml", "hosts: [a, b]\nseeds: [a]\nport: 80"))
            .file(write("app.hocon", text))
            .placeholders()
            .build());
  }

  @Test
  void keysTakeTags() {
    assertThat(overDefaults("hosts = [c]").hosts()).containsExactly("a", "b", "c");
    assertThat(overDefaults("\"hosts!prefer\" = [c]").hosts()).containsExactly("c");
    assertThat(overDefaults("\"hosts!remove\" = [a]").hosts()).containsExactly("b");
    assertThat(overDefaults("port = null").port()).isEmpty();
  }

  @Test
  void plusEqualsAddsToLowerLayersUnlessTheFileSetsTheList() {
    assertThat(overDefaults("hosts += c").hosts()).containsExactly("a", "b", "c");
    assertThat(overDefaults("seeds += b\nseeds += c").seeds()).containsExactly("a", "b", "c");
    assertThat(overDefaults("seeds = ${?seeds} [b]").seeds()).containsExactly("a", "b");
    assertThat(overDefaults("seeds = [b]\nseeds += c").seeds()).containsExactly("b", "c");
  }

  @Test
  void onlyAPlaceholderReachesAnotherLayer() {
    assertThat(overDefaults("title = \"on ${port}\"").title()).contains("on 80");
    assertThatThrownBy(() -> overDefaults("title = ${port}"))
        .hasMessageContainingAll("${port} is neither", "placeholders()");
  }

  @Test
  void numberedKeysStayAMap() {
    assertThat(json(read("pages.404 = a"))).isEqualTo("{\"pages\":{\"404\":\"a\"}}");
    assertThat(error("hosts.0 = a").message()).contains("must be a list");
  }

  @Test
  void variablesAreThoseOfTheBuilder() {
    variables.putAll(Map.of("PORT", "81", "H_0", "a", "H_1", "b", "title", "no"));
    write("inner.conf", "port = ${PORT}");
    assertThat(
            json(
                read(
                    "in { include \"inner\" }\nhosts = ${H[]}\ntitle = t\nu = ${title}\np = ${?PATH}")))
        .isEqualTo(
            "{\"in\":{\"port\":\"81\"},\"hosts\":[\"a\",\"b\"],\"title\":\"t\",\"u\":\"t\"}");
    assertThat(error("title = ${?H}\nhosts = ${H[]}").code()).isEqualTo("ambiguous-placeholder");
  }

  @Test
  void aCopyOfASecretIsMasked() {
    variables.put("P", "hunter2");
    for (String pin : List.of("hunter2", "${P}")) {
      Layers layers = read("pin = " + pin + "\ntitle = ${pin}\nurl = x${pin}y\nhosts = [${url}]");
      assertThat(ServiceBinder.binder().view(layers).toJson()).doesNotContain("hunter2");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"${DB_PASSWORD}", "x${DB_PASSWORD}", "${db.token}", "x${db.token}", "x${alias}"})
  void whatASecretLookingNameGoesIntoIsMasked(String value) {
    variables.put("DB_PASSWORD", "hunter2");
    Layers layers = read("db.token = hunter2\nalias = ${db.token}\nport = " + value);
    assertThat(layers.root().get("port").asString()).endsWith("hunter2");
    assertThat(layers.root().explain()).doesNotContain("hunter2");
    assertThatThrownBy(() -> ServiceBinder.load(layers)).hasMessageContaining("found a secret");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "500",
        "1.5",
        "10 seconds",
        "5m",
        "2 d",
        "1 nano",
        "3 micro",
        "1 milli",
        "-2s",
        "1e3 ms",
        "0.5 hours"
      })
  void durationsMeanWhatTheyDoToLightbendConfig(String text) {
    String line = "timeout = " + text;
    Duration expected = ConfigFactory.parseString(line).getDuration("timeout");
    assertThat(bind(line).timeout()).contains(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "512",
        "512K",
        "512k",
        "1 kB",
        "2m",
        "1.5 GiB",
        "3 megabytes",
        "1 kibibyte",
        "0.1K",
        "7b"
      })
  void sizesMeanWhatTheyDoToLightbendConfig(String text) {
    String line = "buffer = " + text;
    assertThat(bind(line).buffer())
        .contains(new DataSize(ConfigFactory.parseString(line).getBytes("buffer")));
  }

  @Test
  void otherQuantities() {
    assertThat(bind("keep = 3").keep()).contains(Period.ofDays(3));
    assertThat(bind("keep = 2 m").keep()).contains(Period.ofMonths(2));
    assertThat(bind("timeout = 1h30m").timeout()).contains(Duration.ofMinutes(90));
    assertThat(bind("timeout = 200000 days").timeout()).contains(Duration.ofDays(200_000));
    assertThat(Stream.of("timeout = 5 parsecs", "buffer = 9 ZB", "buffer = -1K", "keep = 1.5"))
        .allSatisfy(line -> assertThat(error(line).code()).isEqualTo("invalid-value"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"title = 'x'", "title = “x”", "pin = ab#hunter2", "title = a//hunter2"})
  void whatWasProbablyNotMeantDrawsAWarning(String line) {
    assertThat(read(line).warnings()).singleElement().asString().doesNotContain("hunter2");
  }

  @Test
  void manySubstitutionsThatBuildLittleAreWithinTheLimits() {
    StringBuilder text = new StringBuilder("t0 { host = h, port = 1 }\n");
    for (int i = 1; i < 40; i++) {
      text.append(
          "t%d = ${t%d} { url%1$d = ${t%2$d.host}\":\"${t%2$d.port} }\n".formatted(i, i - 1));
      text.append("hosts += ${t%d.url%1$d}\n".formatted(i));
    }
    limits = limits.withMaxNodes(5000).withMaxPlaceholderChars(100);
    assertThat(read(text.toString()).root().get("hosts").items()).hasSize(39);
  }

  @Test
  void valuesOnOneLineAreToldApart() {
    Layers layers = read("{\"a\":{\"n\":{\"x\":1},\"x\":2},\"b\":[{\"x\":2},{\"x\":2}]}");
    assertThat(Stream.of("a.n.x", "a.x", "b[0].x", "b[1].x").map(path -> at(layers, path)))
        .containsExactly("app.conf:1:16", "app.conf:1:23", "app.conf:1:36", "app.conf:1:44");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pin = \"Bearer \"${V}\ntitle = \"k=\"${V}\nport = ${V}",
        "pin = hunter2, pin = ${?V}, port = x",
        "url = \"pg://u:\"hunter2\"@h\", port = x"
      })
  void whatIsPartOfASecretOrWasOneIsMasked(String text) {
    variables.put("V", "hunter2");
    Layers layers = read(text);
    assertThat(ServiceBinder.binder().view(layers).explain() + ServiceBinder.binder().check(layers))
        .contains("error[invalid-value]")
        .doesNotContain("hunter2");
  }
}
