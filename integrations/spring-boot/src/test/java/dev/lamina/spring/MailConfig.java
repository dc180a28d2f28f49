package dev.lamina.spring;

import dev.lamina.DataSize;
import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

@ConfigSchema(prefix = "app.mail")
interface MailConfig {
  default String host() {
    return "localhost";
  }

  default int port() {
    return 25;
  }

  Optional<Duration> timeout();

  Optional<DataSize> maxSize();

  Optional<Secret<String>> pin();

  Optional<String> url();

  List<String> hosts();

  List<Relay> relays();

  Map<String, String> level();

  Optional<Relay> fallback();

  record Relay(String name, @Default("1") int weight) {}
}
