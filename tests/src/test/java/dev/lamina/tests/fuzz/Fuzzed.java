package dev.lamina.tests.fuzz;

import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Secret;
import dev.lamina.annotations.Concat;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.Prefer;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A schema with each shape that a flat key or a placeholder's name can lead through. */
@ConfigSchema
interface Fuzzed {
  /** A sound layer for an input to go over. */
  Layer BASE =
      Layer.parse(
          "base.yaml",
          """
          title: Shop
          hosts: [a, b]
          tags: [x]
          servers: [{host: a}, {host: b, port: 2}]
          queues: {my-q: {size: 3}}
          level: {org: info}
          """,
          Format.YAML);

  String title();

  default boolean verbose() {
    return false;
  }

  Optional<String> url();

  Db db();

  Optional<String> dbName();

  @Prefer
  List<String> hosts();

  List<String> tags();

  @Concat(by = "host")
  List<Server> servers();

  Map<String, Queue> queues();

  Map<String, String> level();

  interface Db {
    default int poolSize() {
      return 1;
    }

    Optional<String> name();

    Optional<Secret<String>> password();
  }

  record Server(@Default("h") String host, @Default("1") int port) {}

  record Queue(@Default("1") int size, @Default("1") int maxSize) {}
}
