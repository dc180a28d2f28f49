package app;

import dev.lamina.annotations.ConfigSchema;
import java.time.Duration;
import java.util.List;

@ConfigSchema
interface AppConfig {
  List<String> plugins();

  Server server();

  record Server(int port, Duration timeout) {}
}
