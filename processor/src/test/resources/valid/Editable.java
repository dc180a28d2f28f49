package valid;

import dev.lamina.ConfigValue;
import dev.lamina.DataSize;
import dev.lamina.Secret;
import dev.lamina.annotations.Concat;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.EntryDefaults;
import dev.lamina.annotations.Key;
import dev.lamina.annotations.OneOrMany;
import dev.lamina.annotations.Shorthand;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** No key is required, so that one layer alone can bind. */
@ConfigSchema
public interface Editable {
  Optional<String> title();
  @Key(old = "threads") @Min(1) @Max(64) default int workers() { return 4; }
  Optional<Byte> tiny();
  @DecimalMin(value = "0", inclusive = false) OptionalDouble ratio();
  @Default("on") boolean verbose();
  Optional<@AssertTrue Boolean> agreed();
  Optional<Duration> timeout();
  default Duration pause() { return Duration.ofMillis(250); }
  Optional<DataSize> limit();
  Optional<Level> level();
  Optional<@Size(min = 2, max = 4) @Pattern(regexp = "[a-z]+") String> code();
  List<@NotBlank String> labels();
  Optional<@Pattern(regexp = "\\p{Lower}++") String> word();
  @Default("1, 2") @Size(max = 3) List<@Positive Integer> ports();
  @OneOrMany List<String> css();
  Map<String, Integer> weights();
  Map<Level, String> colours();
  @OneOrMany List<Plugin> plugins();
  @Concat(by = "id", shallow = true) List<Job> jobs();
  @EntryDefaults("_") Map<String, Job> queues();
  @EntryDefaults("_") Map<Level, Job> lanes();
  Optional<Store> store();
  Optional<Editable> nested();
  Lenient lenient();
  Tree tree();
  Optional<ConfigValue> extra();
  @Key("a+b") OptionalInt sum();
  @Default("hunter2") Secret<String> password();
  Secret<Login> login();
  @Default("*a* | <b>\n`c` \"\\") String odd();

  enum Level { LOW, VERY_HIGH }

  record Plugin(@Shorthand String name, Map<String, String> settings) {}
  record Job(int id, Optional<Owner> owner) {}
  record Owner(String name) {}

  @ConfigSchema(prefix = "app.mail.out")
  interface Mail { OptionalInt port(); Optional<Owner> owner(); }

  @ConfigSchema
  interface Boot { Spring spring(); record Spring(OptionalInt port) {} }

  record Tree(OptionalInt value, List<Tree> children) {}
  interface Login { default String pin() { return "hunter3"; } }

  @ConfigSchema(unknownKeys = ConfigSchema.UnknownKeys.IGNORE)
  interface Lenient { Tree tree(); }

  sealed interface Store {
    record Memory(String type) implements Store {}
    @Key("s3") record Bucket(Optional<String> name) implements Store {}
  }
}
