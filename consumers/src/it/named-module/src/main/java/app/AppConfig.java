package app;

import dev.lamina.Markdown;
import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Prefer;
import java.util.List;
import java.util.Map;

@ConfigSchema
interface AppConfig {
  default int workers() {
    return 4;
  }

  @Prefer
  List<String> hosts();

  Markdown banner();

  Map<String, Store> stores();

  sealed interface Store {}

  record Disk(String folder) implements Store {}

  record Bucket(Secret<String> token) implements Store {}
}
