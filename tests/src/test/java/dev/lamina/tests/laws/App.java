package dev.lamina.tests.laws;

import dev.lamina.ConfigValue;
import dev.lamina.Merger;
import dev.lamina.annotations.Check;
import dev.lamina.annotations.Concat;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.EntryDefaults;
import dev.lamina.annotations.Key;
import dev.lamina.annotations.MergeWith;
import dev.lamina.annotations.OneOrMany;
import dev.lamina.annotations.Prefer;
import dev.lamina.annotations.Shorthand;
import jakarta.validation.constraints.Max;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** A schema with every feature that bears on merging. {@link AppForms} says how to write it. */
@ConfigSchema
interface App {
  @Default("untitled")
  String title();

  @Default("${title}!")
  String banner();

  default boolean debug() {
    return false;
  }

  @Key(old = "threads")
  default int workers() {
    return server().maxThreads() + hosts().size();
  }

  List<String> hosts();

  @Prefer
  List<String> replaced();

  @Concat(unique = true)
  List<Integer> ports();

  @OneOrMany
  List<String> css();

  @Concat(by = "name")
  List<Plugin> plugins();

  @Concat(by = "name", shallow = true)
  List<Plugin> tools();

  @EntryDefaults("_")
  Map<String, Server> tiers();

  List<Server> mirrors();

  Set<Pool> pools();

  Map<String, String> labels();

  Map<Integer, String> codes();

  Map<Level, Pool> levels();

  Map<String, Rule> rules();

  @Concat(shallow = true)
  Map<String, Map<String, Integer>> options();

  @MergeWith(Minus.class)
  Optional<Integer> balance();

  @MergeWith(Join.class)
  List<String> turns();

  Server server();

  @Prefer
  Server pinned();

  @Concat(shallow = true)
  Server shallow();

  Optional<Server> proxy();

  default Server backup() {
    return server();
  }

  Strict strict();

  Theme theme();

  Pool pool();

  Optional<Store> store();

  Map<String, Store> stores();

  Optional<ConfigValue> extra();

  Optional<App> child();

  enum Level {
    LOW,
    VERY_HIGH
  }

  interface Server {
    @Default("localhost")
    String host();

    @Max(8)
    @Default("2")
    int maxThreads();

    default String address() {
      return host() + "/" + tls().port();
    }

    List<String> aliases();

    Tls tls();

    @Check("a server needs a port of its own")
    default boolean apart() {
      return tls().port() != maxThreads() + 5;
    }
  }

  interface Tls {
    @Default("false")
    boolean enabled();

    default int port() {
      return enabled() ? 443 : 80;
    }
  }

  @ConfigSchema(lists = ConfigSchema.Lists.PREFER)
  interface Strict {
    @Default("a,b")
    List<String> names();

    Server server();
  }

  interface Theme {
    @Shorthand(resetOn = "none")
    @Default("plain")
    String name();

    List<String> fonts();
  }

  interface Plugin {
    @Shorthand
    String name();

    OptionalInt level();

    List<String> flags();
  }

  record Rule(@Shorthand(resetOn = "none") @Default("on") String value, Optional<String> reason) {}

  record Pool(@Default("1") int size, List<String> tags, Tls tls) {}

  sealed interface Store {
    record Memory(@Default("1") int size) implements Store {}

    @Key("s3")
    record Bucket(String name, @Default("2") int size) implements Store {}

    non-sealed interface Disk extends Store {
      List<String> paths();

      default int size() {
        return paths().size();
      }
    }
  }

  /** Neither associative nor commutative, so any regrouping of the layers shows. */
  final class Minus implements Merger<Integer> {
    @Override
    public Integer merge(Integer lower, Integer higher) {
      return lower - higher;
    }
  }

  /** The same for lists. */
  final class Join implements Merger<List<String>> {
    @Override
    public List<String> merge(List<String> lower, List<String> higher) {
      return List.of(String.join("<", lower), String.join(">", higher));
    }
  }
}
