package dev.lamina.tests.sources;

import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Interpret;
import dev.lamina.annotations.Interpretation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The schema of the tests in this package. */
@ConfigSchema
public interface Service {
  String title();

  default int workers() {
    return 4;
  }

  default int queueSize() {
    return workers() * 10;
  }

  List<String> plugins();

  Map<String, String> labels();

  @Interpret(Interpretation.PATH)
  Optional<Path> css();

  Optional<Secret<Map<String, String>>> vault();

  Db db();

  Optional<Nest> nest();

  /** A section. */
  interface Db {
    default int poolSize() {
      return 1;
    }

    Optional<Secret<String>> password();
  }

  /** A section of any depth. */
  interface Nest {
    Optional<Nest> nest();

    Optional<String> leaf();
  }
}
