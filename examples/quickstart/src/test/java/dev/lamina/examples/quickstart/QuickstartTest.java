package dev.lamina.examples.quickstart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class QuickstartTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int run(Map<String, String> environment, String... args) {
    return Quickstart.run(
        environment, args, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
  }

  private String output() {
    return out.toString(UTF_8).replace('\\', '/').replace("\r\n", "\n");
  }

  @Test
  void printsWhatItsReadmeShows() throws IOException {
    assertThat(run(Map.of())).isZero();
    assertThat(output()).contains("config/production.yaml:2:9").doesNotContain("correct-horse");
    assertThat(Files.readString(Path.of("README.md"))).contains(output().strip());
  }

  @Test
  void takesOverridesFromTheEnvironmentAndArguments() {
    assertThat(run(Map.of("ORDERS_WORKERS", "16", "ORDERS_SERVER_PORT", "1"), "--server.port", "2"))
        .isZero();
    assertThat(output())
        .containsPattern("workers +16 +environment variable ORDERS_WORKERS")
        .containsPattern("server.port +2 +argument --server.port");
  }

  @Test
  void reportsABadOverrideAndFails() {
    assertThat(run(Map.of("ORDERS_WORKERS", "many"))).isOne();
    assertThat(err.toString(UTF_8)).contains("ORDERS_WORKERS must be a whole number");
  }
}
