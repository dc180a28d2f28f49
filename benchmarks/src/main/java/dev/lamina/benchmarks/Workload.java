package dev.lamina.benchmarks;

import dev.lamina.benchmarks.contenders.Contender;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The texts that every contender reads. */
final class Workload {
  private static final int KEYS_OF_A_SERVICE = 6;

  private Workload() {}

  /** Four layers of 101, 18, 14 and 11 keys, with two tags and a block scalar. */
  static List<String> layers(Contender contender) {
    return Stream.of("defaults", "region", "production", "host")
        .map(name -> contender.translate(read(name)))
        .toList();
  }

  static String overlay(Contender contender) {
    return contender.translate(read("overlay"));
  }

  /** The defaults, and a layer with this many keys in a map of objects. */
  static List<String> large(Contender contender, int keys) {
    StringBuilder yaml = new StringBuilder("services:\n");
    for (int i = 0; i < keys / KEYS_OF_A_SERVICE; i++) {
      yaml.append(
          "  s"
              + i
              + ":\n    url: http://s"
              + i
              + "\n    port: "
              + i
              + "\n    retries: 3\n    timeout-millis: 500\n    weight: 0.5\n    critical: true\n");
    }
    return List.of(contender.translate(read("defaults")), contender.translate(yaml.toString()));
  }

  private static String read(String name) {
    try (InputStream in = Workload.class.getResourceAsStream("/workload/" + name + ".yaml")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
