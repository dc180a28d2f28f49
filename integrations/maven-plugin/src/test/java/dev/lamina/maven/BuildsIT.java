package dev.lamina.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Reads the logs of the builds in src/it. The invoker has already checked how each one ended. */
class BuildsIT {
  private static final Path BUILDS = Path.of("target", "it").toAbsolutePath();

  private static String log(String build) throws IOException {
    return Files.readString(BUILDS.resolve(build).resolve("build.log"));
  }

  @Test
  void modulesInParallelUseTheirDependenciesSchemaAndFormat() throws IOException {
    assertThat(log("modules"))
        .contains("MultiThreadedBuilder", "this project only lists modules")
        .containsOnlyOnce("[INFO] Checked 3 stacks against com.acme.AppConfig: no errors")
        .containsOnlyOnce("[INFO] Checked 1 stack against com.acme.AppConfig: no errors")
        .doesNotContain("not marked as", "[ERROR]");
  }

  @Test
  void faultsFailTheBuildOnceAndWithoutSecrets() throws IOException {
    Path project = BUILDS.resolve("faults");
    assertThat(log("faults"))
        .containsOnlyOnce("error[unknown-key]")
        .contains(
            "[ERROR] " + project.resolve("defaults.yaml") + ":[2,1] error[unknown-key]",
            "[ERROR] " + project.resolve("deploy/prod.yaml") + ":[1,7] error[invalid-value]",
            "1 | port: 80a",
            "Checked 3 stacks against com.acme.AppConfig: 3 errors")
        .doesNotContain("hunter2");
  }

  @Test
  void theHelpGoalDescribesTheParameters() throws IOException {
    assertThat(log("faults"))
        .contains("lamina:check", "Whether a warning fails the build", "Skipped the check");
  }
}
