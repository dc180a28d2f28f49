package golden;

import dev.lamina.DataSize;
import dev.lamina.Secret;
import dev.lamina.annotations.Check;
import dev.lamina.annotations.Concat;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.EntryDefaults;
import dev.lamina.annotations.Interpret;
import dev.lamina.annotations.Interpretation;
import dev.lamina.annotations.Key;
import dev.lamina.annotations.Shorthand;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A small service. */
@ConfigSchema
public interface AppConfig {
  /** Shown in the title bar, as in {@code <title>}. */
  @NotBlank String title();

  default int workers() { return 4; }

  @Concat(unique = true) List<String> plugins();

  @Key(old = "dir") @Interpret(Interpretation.PATH) Optional<Path> dataDir();

  /** @deprecated Set the level of each logger | handler. */
  @Deprecated
  default Level level() { return Level.VERY_QUIET; }

  @EntryDefaults("_") Map<String, Database> databases();

  Store store();

  enum Level { VERY_QUIET, LOUD }

  /**
   * One connection.
   *
   * @param url where it is
   */
  record Database(
      @Shorthand URI url,
      @Default("hunter2") Secret<String> password,
      @Min(1) @Default("10") int poolSize) {
    @Check("the URL needs a host") boolean hasHost() { return url.getHost() != null; }
  }

  sealed interface Store {
    record Memory() implements Store {}
    record Disk(@Default("1GB") DataSize limit) implements Store {}
  }
}
