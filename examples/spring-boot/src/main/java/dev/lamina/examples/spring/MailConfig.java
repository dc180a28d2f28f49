package dev.lamina.examples.spring;

import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import java.time.Duration;
import java.util.List;

/** How the app sends mail. */
@ConfigSchema(prefix = "app.mail")
public interface MailConfig {
  String host();

  default int port() {
    return 25;
  }

  Duration timeout();

  Secret<String> password();

  /** Who gets alerts. Each profile adds its own. */
  List<String> recipients();
}
