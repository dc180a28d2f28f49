package dev.lamina.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the apps that the invoker has built from src/it, each in a JVM of its own. */
class ConsumersIT {
  private static final Path APPS = Path.of("target", "it");

  @Test
  void anAppGetsThreeJarsAndNoMore() {
    assertThat(APPS.resolve("plain/target/dependency").toFile().list())
        .containsExactlyInAnyOrder(
            "lamina-runtime.jar", "lamina-annotations.jar", "snakeyaml-engine.jar");
  }

  @Test
  void aPlainAppLoadsItsLayers() throws Exception {
    assertThat(java("plain", "-cp", classPath("plain"), "app.Main"))
        .containsExactly("[metrics, tracing] PT30S", "443 app.toml:4:8");
  }

  @Test
  void aPlainAppReportsABadValue() throws Exception {
    assertThat(java("plain", "-cp", classPath("plain"), "app.Main", "--server.port=80a"))
        .first()
        .asString()
        .startsWith("error[invalid-value]")
        .contains("server.port", "80a");
  }

  @Test
  void aNamedModuleNeedsNoOpensAndNoOptionalLibrary() throws Exception {
    String modules = "target/named-module-1.jar" + File.pathSeparator + "target/dependency";
    assertThat(java("named-module", "-p", modules, "-m", "app/app.Main"))
        .containsExactly(
            "module app, module dev.lamina",
            "4 [example.com] {cache=Disk[folder=cache], archive=Bucket[token=******]}",
            "defaults.yaml:1:13",
            "rendering Markdown needs the commonmark library");
  }

  @Test
  void aFatJarRunsWithItsLibrariesRelocated() throws Exception {
    assertThat(java("fat-jar", "-jar", "target/fat-jar-1.jar"))
        .containsExactly("app.shaded.lamina.Layers", "<em>Hello</em> 2048", "4 defaults.yaml:3:10");
  }

  @Test
  void constraintsHoldWithoutTheJakartaJar() throws Exception {
    assertThat(java("fat-jar", "-jar", "target/fat-jar-1.jar", "--workers=0"))
        .first()
        .asString()
        .startsWith("error[")
        .contains("workers must be at least 1");
  }

  @Test
  void aSchemaInheritsKeysPoliciesAndDefaultsFromAnotherJar() throws Exception {
    assertThat(java("inherited/service", "-cp", classPath("service"), "app.Main"))
        .containsExactly(
            "orders base.yaml:1:15", "[example.com] Retry[times=3, pause=PT5S]", "4 443");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void aSpringBootJarAddsUpItsProfiles(int major) throws Exception {
    assertThat(springBoot(0, major, "--spring.profiles.active=prod"))
        .contains("Spring Boot " + major + ".", "port=25, timeout=PT0.5S, hosts=[b, c]")
        .doesNotContain("hunter2");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void aSpringBootJarReportsEachErrorOnce(int major) throws Exception {
    assertThat(springBoot(1, major, "--spring.profiles.active=broken"))
        .containsOnlyOnce("error[invalid-value]")
        .containsOnlyOnce("error[unknown-key]")
        .contains("application.yml:11:18", "{port: 80a, password: ******")
        .doesNotContain("hunter2", "\tat ");
  }

  private static String springBoot(int status, int major, String argument) throws Exception {
    String jar = "target/boot" + major + "-1.jar";
    return String.join("\n", java(status, "spring-boot/boot" + major, "-jar", jar, argument));
  }

  private static String classPath(String artifact) {
    return "target/" + artifact + "-1.jar" + File.pathSeparator + "target/dependency/*";
  }

  private static List<String> java(String app, String... args)
      throws IOException, InterruptedException {
    return java(0, app, args);
  }

  /** The lines of both output streams. */
  private static List<String> java(int status, String app, String... args)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(args));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(APPS.resolve(app).toFile()).redirectErrorStream(true);
    // The JVM announces these in its output.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as("%s", output).isEqualTo(status);
    return output.lines().toList();
  }
}
