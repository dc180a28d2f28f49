package dev.lamina.examples.quickstart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class QuickstartTest {
  private static String run(int status, Map<String, String> environment, String... args)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Quickstart.class.getName());
    builder.command().addAll(List.of(args));
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(status);
    return output.replace('\\', '/').replace("\r\n", "\n");
  }

  @Test
  void printsWhatItsReadmeShows() throws Exception {
    String output = run(0, Map.of());
    assertThat(output).contains("config/production.yaml:2:9").doesNotContain("correct-horse");
    assertThat(Files.readString(Path.of("README.md"))).contains(output.strip());
  }

  @Test
  void takesOverridesFromTheEnvironmentAndArguments() throws Exception {
    assertThat(
            run(0, Map.of("ORDERS_WORKERS", "16", "ORDERS_SERVER_PORT", "1"), "--server.port", "2"))
        .containsPattern("workers +16 +environment variable ORDERS_WORKERS")
        .containsPattern("server.port +2 +argument --server.port");
  }

  @Test
  void reportsABadOverrideAndFails() throws Exception {
    assertThat(run(1, Map.of("ORDERS_WORKERS", "many")))
        .contains("ORDERS_WORKERS must be a whole number");
  }

  @Test
  void answersHelp() throws Exception {
    assertThat(run(0, Map.of(), "--help"))
        .contains("How many orders are handled at once.", "ORDERS_SERVER_PORT");
  }
}
