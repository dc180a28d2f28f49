package dev.lamina.tests.deployments;

import dev.lamina.ConfigValue;
import dev.lamina.Glob;
import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.Interpret;
import dev.lamina.annotations.Interpretation;
import dev.lamina.annotations.OneOrMany;
import dev.lamina.annotations.Shorthand;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The schema of the tests in this package. No key of a secret looks like one. */
@ConfigSchema
interface Shop {
  @Default("none")
  String title();

  Optional<String> url();

  Optional<URI> proxy();

  Optional<Path> data();

  @Interpret(Interpretation.PATH)
  Optional<Path> home();

  @Default("10")
  int limit();

  @Default("30s")
  Duration timeout();

  @Default("low")
  Level level();

  @Default("false")
  boolean debug();

  List<String> hosts();

  @OneOrMany
  List<String> css();

  List<Server> servers();

  Map<String, String> logging();

  Map<String, Integer> weights();

  Map<String, ConfigValue> kafka();

  Map<Glob, Integer> overrides();

  Map<String, Rule> rules();

  Optional<Server> server();

  Db db();

  default Pool pool() {
    return new Pool(50, 60, List.of("a"));
  }

  default Store store() {
    return new Store.Bucket("backups", 3);
  }

  enum Level {
    LOW,
    HIGH
  }

  record Server(String host, @Default("80") int port) {}

  record Pool(@Default("1") int size, @Default("2") int idle, List<String> tags) {}

  record Rule(@Shorthand(resetOn = "false") String value, Optional<String> reason) {}

  interface Db {
    Optional<Secret<String>> word();

    Optional<String> user();

    @Default("5")
    int poolSize();
  }

  sealed interface Store {
    record Bucket(String name, @Default("1") int copies) implements Store {}

    record Memory(@Default("7") int copies) implements Store {}
  }
}
