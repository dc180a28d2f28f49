package dev.lamina.cli.schemas;

import dev.lamina.Markdown;
import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Key;
import dev.lamina.annotations.Prefer;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Package-private, as an app's schema often is. */
@ConfigSchema
interface Service {
  String version();

  @Prefer
  List<String> hosts();

  Server server();

  Optional<Secret<String>> dsn();

  Optional<Secret<Map<String, String>>> vault();

  Optional<Markdown> banner();

  interface Server {
    int port();

    @Key(old = "threads")
    default int maxThreads() {
      return 4;
    }
  }

  @ConfigSchema
  record Nested(boolean on) {}
}
