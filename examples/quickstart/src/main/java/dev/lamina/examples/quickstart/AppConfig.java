package dev.lamina.examples.quickstart;

import dev.lamina.Secret;
import dev.lamina.annotations.Concat;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Prefer;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

@ConfigSchema
interface AppConfig {
  /** What the service calls itself. */
  String title();

  /** How many orders are handled at once. */
  default int workers() {
    return 4;
  }

  /** Every layer adds to this list. */
  @Concat(unique = true)
  List<String> plugins();

  /** The highest layer replaces this one. */
  @Prefer
  List<String> allowedHosts();

  /** Where the service listens. */
  Server server();

  /** Without one, orders are kept in memory. */
  Optional<Database> database();

  interface Server {
    String host();

    int port();

    Duration timeout();
  }

  record Database(URI url, Secret<String> password) {}
}
