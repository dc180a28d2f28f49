package dev.lamina.hocon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigValueFactory;
import dev.lamina.Layers;
import dev.lamina.diagnostic.ConfigException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class HoconTest extends InFolder {
  private Config parse(String text) {
    return ConfigFactory.parseFile(write("app.conf", text).toFile());
  }

  @Test
  void aPartOfAConfigKeepsOrderPlacesAndUnits() {
    write("b.conf", "port = 80");
    Config all =
        parse(
            """
            host = h
            orders {
              title = 1.10, timeout = 500
              hosts = [a, a]
              url = "x://"${host}
              include "b"
            }
            other { title = no }
            """);
    Layers layers = Layers.of(Hocon.layer(all.resolve().getConfig("orders")));
    assertThat(layers.root().keys()).containsExactly("title", "timeout", "hosts", "url", "port");
    assertThat(
            Stream.of("title", "timeout", "hosts[1]", "url", "port").map(path -> at(layers, path)))
        .containsExactly(
            "app.conf:3:11", "app.conf:3:27", "app.conf:4:15", "app.conf:5:9", "b.conf:1:8");
    assertThat(ServiceBinder.load(layers).title()).contains("1.10");
    assertThat(ServiceBinder.load(layers).timeout()).contains(Duration.ofMillis(500));
  }

  @Test
  void whatASecretGoesIntoIsMasked() {
    Config config =
        parse("n = 1, db.password = \"hunter2\"\ncopy = ${db.password}\nurl = x${db.password}");
    Layers layers = Layers.of(Hocon.layer(config));
    assertThat(at(layers, "copy")).isEqualTo("app.conf:1:22");
    assertThat(layers.root().explain()).contains("copy = ", "url = ").doesNotContain("hunter2");
    Service service =
        ServiceBinder.load(Layers.of(Hocon.layer(parse("pin = hunter2\ntitle = ${pin}"))));
    assertThat(service.title()).contains("hunter2");
    assertThat(service.toString()).doesNotContain("hunter2");
  }

  @Test
  void aValueFromNoFileHasItsOriginsWords() {
    Layers layers = Layers.of(Hocon.layer(ConfigFactory.parseString("\nport = x")));
    assertThatThrownBy(() -> ServiceBinder.load(layers)).hasMessageContaining("String: 2");
    Config code = ConfigFactory.parseMap(Map.of("port", 80, "hosts", List.of("a")));
    assertThat(json(Layers.of(Hocon.layer(code)))).isEqualTo("{\"hosts\":[\"a\"],\"port\":80}");
    Layers system = Layers.of(Hocon.layer(ConfigFactory.systemProperties()));
    assertThat(system.root().at("java.home").origin().source())
        .hasToString("system property java.home");
  }

  @Test
  void anUnresolvedConfigIsResolved() {
    assertThat(json(Layers.of(Hocon.layer(parse("a = 1\nb = ${a}")))))
        .isEqualTo("{\"a\":1,\"b\":1}");
    assertThatThrownBy(() -> Hocon.layer(parse("\nb = ${nowhere}")))
        .isInstanceOf(ConfigException.class)
        .hasMessageContainingAll("${nowhere}", "app.conf:2");
  }

  @Test
  void aFileThatIsGoneLosesOnlyItsSnippets() throws IOException {
    Config config = parse("\na = 1");
    Files.delete(folder.resolve("app.conf"));
    assertThat(Layers.of(Hocon.layer(config)).root().get("a").origin().toString())
        .contains("app.conf: 2");
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aRemoteOriginIsNotFetched() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
      URL url =
          URI.create("http://me:hunter2@127.0.0.1:" + server.getLocalPort() + "/a.conf?k=hunter2")
              .toURL();
      ConfigOrigin origin = com.typesafe.config.ConfigOriginFactory.newURL(url);
      Layers layers =
          Layers.of(Hocon.layer(ConfigValueFactory.fromAnyRef(1).withOrigin(origin).atKey("a")));
      assertThat(layers.root().explain()).contains("/a.conf").doesNotContain("hunter2");
      server.setSoTimeout(1);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }
}
