package base;

import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.Key;
import dev.lamina.annotations.Prefer;
import java.time.Duration;
import java.util.List;

@ConfigSchema
public interface BaseConfig {
  @Key("service-name")
  String name();

  @Prefer
  List<String> hosts();

  Retry retry();

  default int workers() {
    return 4;
  }

  record Retry(int times, @Default("5s") Duration pause) {}
}
