package dev.lamina.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is a process of its own, since it may exit. */
class LoadOrExitTest {
  @ConfigSchema
  interface App {
    /** What the shop is called, in a sentence that is long enough to need a second line. */
    String title();

    /** Whether to say more. */
    @Default("false")
    boolean verbose();

    default int workers() {
      return 4;
    }

    default String banner() {
      return title() + "!";
    }

    /**
     * @deprecated use workers
     */
    @Deprecated
    OptionalInt threads();

    @Default("a,b")
    List<String> plugins();

    /** Where to listen. */
    Server server();

    Map<String, Database> databases();

    Optional<Store> store();

    Optional<App> fallback();
  }

  interface Server {
    default Duration timeout() {
      return Duration.ofSeconds(90);
    }

    @Default("low")
    Level level();
  }

  enum Level {
    LOW,
    VERY_HIGH
  }

  record Database(
      @Default("pg://svc:hunter22@db") URI url, @Default("hunter22") Secret<String> word) {}

  sealed interface Store {
    record Memory() implements Store {}

    record Bucket(String name) implements Store {}
  }

  @ConfigSchema
  interface Helpful {
    boolean help();
  }

  public static void main(String[] args) {
    LayersBuilder sources =
        Layers.builder()
            .optionalClasspath("defaults.yaml")
            .optionalFile(Path.of("app.yaml"))
            .env("APP")
            .args(args);
    System.out.println(
        System.getenv("HELPFUL") != null
            ? LoadOrExitTest_HelpfulBinder.loadOrExit(sources)
            : LoadOrExitTest_AppBinder.loadOrExit(sources).title());
  }

  private record Run(int status, String out, String err) {}

  @TempDir Path dir;

  private Run run(String file, Map<String, String> variables, String... args)
      throws IOException, InterruptedException {
    Files.writeString(dir.resolve("app.yaml"), file);
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            LoadOrExitTest.class.getName());
    builder.command().addAll(List.of(args));
    builder.environment().clear();
    builder.environment().putAll(variables);
    Path out = dir.resolve("out");
    Path err = dir.resolve("err");
    int status =
        builder
            .directory(dir.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start()
            .waitFor();
    return new Run(status, Files.readString(out).replace("\r\n", "\n"), Files.readString(err));
  }

  @Test
  void warningsArePrintedAsErrorsAre() throws Exception {
    Run run = run("title: Shop\nthreads: 1", Map.of(), "--", "--help");
    assertThat(run.status).isZero();
    assertThat(run.out).isEqualTo("Shop\n");
    assertThat(run.err).startsWith("warning[deprecated-key]");
  }

  @ParameterizedTest
  @CsvSource({"'title: [', syntax", "'workers: x', invalid-value"})
  void errorsInReadingOrBindingEndTheProcess(String file, String code) throws Exception {
    Run run = run(file, Map.of());
    assertThat(run.status).isOne();
    assertThat(run.out).isEmpty();
    assertThat(run.err).startsWith("error[" + code + "]").doesNotContain("Exception", "\tat ");
  }

  @Test
  void aSchemaMayHaveItsOwnHelp() throws Exception {
    assertThat(run("", Map.of("HELPFUL", "1"), "--help"))
        .isEqualTo(new Run(0, "Helpful[help=true]\n", ""));
  }

  @Test
  void helpListsEveryOptionEvenIfAFileIsBroken() throws Exception {
    assertThat(run("title: [", Map.of(), "--workers=x", "--help"))
        .isEqualTo(
            new Run(
                0,
                """
        Options:
          --help                          Show this help and exit.
          --config=<path>                 Read this file in place of the project's own.
          --title=<text>                  What the shop is called, in a sentence that is
                                          long enough to need a second line.
                                            Required
                                            Variable: APP_TITLE
          --verbose[=<boolean>]           Whether to say more.
                                            Default: false
                                            Variable: APP_VERBOSE
          --workers=<int>                 Default: 4
                                          Variable: APP_WORKERS
          --banner=<text>                 Default: worked out from other keys
                                          Variable: APP_BANNER
          --threads=<int>                 Deprecated. use workers
                                          Variable: APP_THREADS
          --plugins=<text>,...            Default: a,b
                                          Variable: APP_PLUGINS

        server:
          Where to listen.
          --server.timeout=<duration>     Default: 1m30s
                                          Variable: APP_SERVER_TIMEOUT
          --server.level=<low|very-high>  Default: low
                                          Variable: APP_SERVER_LEVEL

        databases.<key>:
          --databases.<key>.url=<uri>     Default: pg://svc:******@db
                                          Variable: APP_DATABASES_<KEY>_URL
          --databases.<key>.word=<text>   Default: not shown
                                          Variable: APP_DATABASES_<KEY>_WORD

        store:
          --store.type=<bucket|memory>    Variable: APP_STORE_TYPE

        store of type bucket:
          --store.name=<text>             Required
                                          Variable: APP_STORE_NAME

        fallback:
          It has the same keys as the top level.

        Files, each over those before it:
          defaults.yaml (on the class path, optional)
          app.yaml (optional)
        """,
                ""));
  }
}
