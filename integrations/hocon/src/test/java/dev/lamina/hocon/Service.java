package dev.lamina.hocon;

import dev.lamina.DataSize;
import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.Prefer;
import java.time.Duration;
import java.time.Period;
import java.util.List;
import java.util.Optional;

@ConfigSchema
interface Service {
  Optional<String> title();

  Optional<String> url();

  Optional<Integer> port();

  Optional<Secret<String>> pin();

  Optional<Duration> timeout();

  Optional<Period> keep();

  Optional<DataSize> buffer();

  @Default("")
  List<String> hosts();

  @Prefer
  @Default("")
  List<String> seeds();
}
