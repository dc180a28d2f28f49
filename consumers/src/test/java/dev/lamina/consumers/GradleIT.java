package dev.lamina.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the app in src/gradle with the script that docs/setup.md shows. */
class GradleIT {
  private static final String VALIDATION =
      "dependencies { compileOnly(\"jakarta.validation:jakarta.validation-api:3.1.1\") }\n";

  @TempDir Path app;

  @Test
  void anIncrementalBuildGeneratesWhatACleanOneDidAndChecksTheFiles() throws Exception {
    assumeTrue(isInstalled(), "there is no gradle on the PATH");
    copyApp();
    assertThat(gradle(0, "check")).contains(":checkConfig-prod");
    List<String> clean = generated();
    assertThat(clean.get(0)).contains("notBlank()");
    assertThat(clean.get(1)).contains("Who gets a copy.");

    Path root = app.resolve("src/main/java/com/acme/AppConfig.java");
    Files.writeString(root, Files.readString(root) + "// An edit that leaves Mail a class file.\n");
    Files.writeString(app.resolve("deploy/prod.yaml"), "prot: 443\nmail: {copies: [' ']}\n");

    assertThat(gradle(1, "check", "--info"))
        .contains("Incremental compilation of", "prod.yaml:1:1", "did you mean \"port\"?")
        .contains("error[constraint-violated]")
        .doesNotContain("Full recompilation is required");
    assertThat(generated()).isEqualTo(clean);
  }

  private static boolean isInstalled() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "gradle")));
  }

  private void copyApp() throws IOException {
    Path sources = Path.of("src", "gradle");
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, app.resolve(sources.relativize(file)));
      }
    }
    String script =
        Pattern.compile("(?s)```kotlin\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/setup.md")))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    Files.writeString(app.resolve("build.gradle.kts"), script + VALIDATION);
  }

  private List<String> generated() throws IOException {
    Path sources = app.resolve("build/generated/sources/annotationProcessor/java/main");
    Path resources = app.resolve("build/classes/java/main/META-INF/lamina");
    return List.of(
        Files.readString(sources.resolve("com/acme/AppConfigBinder.java")),
        Files.readString(resources.resolve("com.acme.AppConfig.schema.json")),
        Files.readString(resources.resolve("com.acme.AppConfig.md")));
  }

  private String gradle(int status, String... args) throws IOException, InterruptedException {
    Path target = Path.of("target").toAbsolutePath();
    ProcessBuilder builder =
        new ProcessBuilder(
            "gradle",
            "--no-daemon",
            "--console=plain",
            "--gradle-user-home=" + target.resolve("gradle"),
            "-Dmaven.repo.local=" + target.resolve("repository"));
    builder.command().addAll(List.of(args));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("GRADLE_DAEMON_BIND_ADDRESS", "127.0.0.1");
    Process process = builder.directory(app.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as("%s", output).isEqualTo(status);
    return output;
  }
}
