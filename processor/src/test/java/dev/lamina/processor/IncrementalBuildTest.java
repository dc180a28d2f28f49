package dev.lamina.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.processor.Build.Compiler;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A build that has some types only as class files gives what a clean build gives. */
class IncrementalBuildTest {
  private static final String HEAD =
      """
      package p;
      import dev.lamina.*;
      import dev.lamina.annotations.*;
      import jakarta.validation.constraints.*;
      import java.time.Duration;
      import java.util.*;
      """;
  private static final String APP =
      HEAD
          + """
          /** The app, café. */
          @ConfigSchema
          public interface App extends Base {
            /** Who is told. */
            List<@NotBlank String> names();
            /** @deprecated Use names. */
            @Deprecated default int old() { return 3; }
            default Level level() { return Level.LOW; }
            Optional<Host> host();
            Pool pool();
            Secret<Login> login();
            Store store();
            enum Level { LOW }
            interface Login { default String password() { return "hunter22"; } }
            /** Where to keep it. */
            sealed interface Store { /** In memory. */ record Ram() implements Store {} }
            record Host(@Size(max = 9) String name, List<@Min(1) Integer> ports) {
              public static Host of(String text) { return new Host(text, List.of()); }
            }
          }
          """;
  private static final String BASE =
      HEAD
          + """
          public interface Base {
            /** How long to wait. */
            default Duration timeout() { return Duration.ofSeconds(30); }
            Map<@Size(min = 2) String, @Positive Long> sizes();
          }
          """;
  private static final String POOL =
      HEAD
          + """
          /**
           * The pool.
           * @param tags What it is called.
           */
          public record Pool(List<String> tags) {
            public Pool(List<@Email String> tags) { this.tags = tags; }
          }
          """;

  @TempDir Path folder;
  private Build clean;
  private List<String> expected;

  @BeforeEach
  void buildClean() throws IOException {
    clean =
        new Build(folder, Compiler.JAVAC)
            .source("p/App.java", APP)
            .source("p/Base.java", BASE)
            .source("p/Pool.java", POOL)
            .succeeds();
    expected = outputs(clean);
    assertThat(expected.get(0)).contains("notBlank()", "email()", "onItems()", "Use names.");
    assertThat(expected.get(0)).contains("Who is told.", "The pool.", "Where to keep it.");
    assertThat(expected.get(1))
        .contains("Who is told.", "\"30s\"", "\"low\"", "What it is called.", "In memory.");
    // What Gradle deletes before it generates them again.
    for (String file : List.of("schema.json", "md")) {
      Files.delete(clean.classes().resolve("META-INF/lamina/p.App." + file));
    }
    try (Stream<Path> files = Files.list(clean.classes().resolve("p"))) {
      for (Path file : files.filter(f -> f.toString().contains("AppBinder")).toList()) {
        Files.delete(file);
      }
    }
  }

  @Test
  void theRootFromItsClassFile() throws IOException {
    Build again = clean.again().options("-proc:only").reprocessing("p.App").succeeds();

    assertThat(outputs(again)).isEqualTo(expected);
  }

  @Test
  void theRootFromItsClassFileUnderABuildToolsWrapper() throws IOException {
    Build again =
        clean.again().processors(wrapped()).reprocessing("p.App").source("p/Pool.java", POOL);

    assertThat(outputs(again.succeeds())).isEqualTo(expected);
  }

  @Test
  void aSectionAndASupertypeFromClassFiles() throws IOException {
    Build again = clean.again().processors(wrapped()).source("p/App.java", APP).succeeds();

    assertThat(outputs(again)).isEqualTo(expected);
  }

  @Test
  void intoAnotherFolder() throws IOException {
    Build apart = new Build(folder, Compiler.JAVAC).against(clean).reprocessing("p.App").succeeds();

    assertThat(outputs(apart)).isEqualTo(expected);
  }

  @Test
  void aChangedSourceWinsOverItsOldClassFileAndNotes() throws IOException {
    String changed = APP.replace("Who is told.", "Who is asked.").replace("@NotBlank ", "");
    Build again = clean.again().source("p/App.java", changed).succeeds();

    assertThat(again.generated("p/AppBinder.java")).doesNotContain("notBlank()");
    assertThat(again.described("p.App.md")).contains("Who is asked.").doesNotContain("told");
  }

  @Test
  void lostNotesAreAWarningAndCostNoConstraint() throws IOException {
    Files.delete(clean.classes().resolve("META-INF/lamina-notes/p.Base.properties"));
    Build again = clean.again().reprocessing("p.App");

    assertThat(again.warnings()).singleElement().asString().contains("missing-notes] App: Base ");
    assertThat(again.generated("p/AppBinder.java"))
        .isEqualToIgnoringWhitespace(expected.get(0).replace("How long to wait.", ""));
  }

  @Test
  void notesHoldNoSecretsDefault() throws IOException {
    assertThat(clean.classes().resolve("META-INF/lamina-notes/p.App$Login.properties"))
        .isEmptyFile();
  }

  @Test
  void aLibraryWithoutARootLeavesNotesOnItsAnnotatedTypes() throws IOException {
    Build library =
        new Build(folder, Compiler.JAVAC)
            .source(
                "p/Lib.java", HEAD + "public interface Lib { /** Told. */ @Key(\"m\") int n(); }")
            .succeeds();
    Build app =
        new Build(folder, Compiler.JAVAC)
            .against(library)
            .source("p/Top.java", HEAD + "@ConfigSchema interface Top extends Lib {}")
            .succeeds();

    assertThat(app.described("p.Top.md")).contains("Told.");
  }

  @Test
  void aConstraintWhoseAnnotationIsNotOnThePathIsKeptOrReported() throws IOException {
    Build app =
        new Build(folder, Compiler.JAVAC)
            .against(clean)
            .classPathWithout("jakarta.validation")
            .source(
                "p/Top.java",
                "package p; @dev.lamina.annotations.ConfigSchema interface Top extends Base {}");

    List<String> warnings = app.warnings();

    String binder = app.generated("p/TopBinder.java");
    assertThat(binder.contains("size(2, Integer.MAX_VALUE)"))
        .as("%s beside %s", warnings, binder)
        .isNotEqualTo(warnings.stream().anyMatch(w -> w.contains("@Size is not enforced")));
  }

  private static List<String> outputs(Build build) throws IOException {
    return List.of(
        build.generated("p/AppBinder.java"),
        build.described("p.App.schema.json"),
        build.described("p.App.md"));
  }

  /** Gives the processor an environment that is not javac's own, as Gradle and IDEs do. */
  private static Processor wrapped() {
    Processor real = new LaminaProcessor();
    return proxy(
        Processor.class,
        (self, method, arguments) -> {
          if (method.getName().equals("init")) {
            Object javacs = arguments[0];
            arguments[0] = proxy(ProcessingEnvironment.class, (s, m, a) -> m.invoke(javacs, a));
          }
          return method.invoke(real, arguments);
        });
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            IncrementalBuildTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
