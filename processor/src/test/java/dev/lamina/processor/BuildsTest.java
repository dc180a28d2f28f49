package dev.lamina.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.processor.Build.Compiler;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Schemas whose parts come from class files, from other processors, or lie in a module. */
class BuildsTest {
  private static final String BASE =
      """
      package lib;
      import dev.lamina.annotations.*;
      import jakarta.validation.constraints.*;
      import java.util.*;
      public interface Base<T> {
        @Prefer List<T> zebras();
        /** @deprecated Gone soon. */
        @Deprecated @Key(old = "fruit") default int apples() { return 1; }
        @Min(1) int mangoes();
        Map<@NotBlank String, List<@Min(2) @DecimalMax(value = "8", inclusive = false) Long>> sizes();
        Optional<@Pattern(regexp = "a.", flags = Pattern.Flag.DOTALL) @Pattern(regexp = ".b") String> id();
        Pool pool();
        Store store();
        record Pool(@Default("3") @Max(9) int size, @Key("n") Set<@Size(max = 4) String> names) {}
        sealed interface Store {
          @Key("ram") record Memory() implements Store {}
          non-sealed interface Disk extends Store { String path(); int blocks(); }
        }
      }
      """;
  private static final String APP =
      """
      package app;
      @dev.lamina.annotations.ConfigSchema
      public interface App extends lib.Base<String> { String title(); }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aSupertypeFromAClassFileGivesTheSameBinder(Compiler compiler) throws IOException {
    Build together =
        new Build(folder, Compiler.JAVAC)
            .source("lib/Base.java", BASE)
            .source("app/App.java", APP)
            .succeeds();
    Build library = new Build(folder, compiler).source("lib/Base.java", BASE).succeeds();
    Build apart =
        new Build(folder, compiler).against(library).source("app/App.java", APP).succeeds();

    assertThat(apart.generated("app/AppBinder.java"))
        .contains("notBlank()", "max(\"8\", false)", "pattern(\"a.\", 32)", "size(0, 4)")
        .contains(".prefer()", ".defaultText(\"3\")", "max(\"9\", true)", "\"ram\"")
        .isEqualTo(together.generated("app/AppBinder.java"));
  }

  @Test
  void aFaultInAClassFileIsReportedOnTheSchemaThatUsesIt() throws IOException {
    Build library =
        new Build(folder, Compiler.JAVAC)
            .source(
                "lib/Base.java",
                "package lib; public interface Base<T> { @dev.lamina.annotations.Concat T port(); }")
            .succeeds();

    assertThat(
            new Build(folder, Compiler.JAVAC).against(library).source("app/App.java", APP).errors())
        .singleElement()
        .asString()
        .startsWith("App.java:3: [lamina:policy-mismatch] Base.port(): ");
  }

  @Test
  void aConstraintThatOnlyTheClassFileShowsIsRefusedLikeAnyOther() throws IOException {
    Build library =
        new Build(folder, Compiler.JAVAC)
            .source(
                "lib/Base.java",
                """
                package lib;
                import jakarta.validation.constraints.*;
                public interface Base<T> {
                  java.util.List<@NotBlank(groups = Runnable.class) T> names();
                  Box<@NotBlank T> box();
                  record Box<V>(V value) {}
                }
                """)
            .succeeds();

    assertThat(
            new Build(folder, Compiler.JAVAC).against(library).source("app/App.java", APP).errors())
        .satisfiesExactly(
            error -> assertThat(error).contains("Base.names()", "for a validation group"),
            error -> assertThat(error).contains("Base.box()", "on this type argument"));
  }

  @Test
  void aSharedFaultIsReportedOnceAndSparesOtherSchemas() throws IOException {
    Build build =
        new Build(folder, Compiler.JAVAC)
            .source(
                "All.java",
                """
                import dev.lamina.annotations.*;
                class All {
                  interface Shared { @Concat int port(); }
                  @ConfigSchema interface A { Shared shared(); }
                  @ConfigSchema interface B { Shared shared(); }
                  @ConfigSchema interface Sound { int port(); }
                }
                """);

    assertThat(build.errors()).singleElement().asString().startsWith("All.java:3: ");
    assertThat(build.generated("All_SoundBinder.java")).contains("int port()");
  }

  @ParameterizedTest
  @EnumSource
  void waitsForWhatAnotherProcessorGenerates(Compiler compiler) throws IOException {
    Build build =
        new Build(folder, compiler)
            .with(
                new OneARound(
                    "Parent", "public interface Parent { int inherited(); }",
                    "Texts", "public interface Texts { String SIZE = \"7\"; int MOST = 9; }",
                    "Item", "public record Item(String name) {}",
                    "Upper",
                        "public class Upper implements dev.lamina.Converter<String> { public Upper() {} public String convert(dev.lamina.ConfigValue v) { return \"\"; } }"))
            .source(
                "p/All.java",
                """
                package p;
                import dev.lamina.annotations.*;
                class All {
                  @ConfigSchema interface A extends Parent {}
                  @ConfigSchema interface B { @Default(Texts.SIZE) int size(); }
                  @ConfigSchema interface C { java.util.List<Item> items(); }
                  @ConfigSchema interface D { @Convert(Upper.class) String name(); }
                  @ConfigSchema record E(@jakarta.validation.constraints.Max(Texts.MOST) int n, Item item) {}
                }
                """)
            .succeeds();

    assertThat(build.generated("p/All_ABinder.java")).contains("int inherited()");
    assertThat(build.generated("p/All_BBinder.java")).contains("defaultText(\"7\")");
    assertThat(build.generated("p/All_CBinder.java")).contains("new Item(");
    assertThat(build.generated("p/All_DBinder.java")).contains("new Upper()");
    assertThat(build.generated("p/All_EBinder.java")).contains("max(\"9\", true)");
  }

  @Test
  void aFileThatCannotBeWrittenIsAnError() throws IOException {
    Build build =
        new Build(folder, Compiler.JAVAC)
            .source("App.java", "@dev.lamina.annotations.ConfigSchema interface App {}");
    Files.writeString(build.classes().resolve("META-INF"), "a file where the folder should be");

    assertThat(build.errors())
        .isNotEmpty()
        .allMatch(error -> error.startsWith("App.java:1: [lamina:cannot-write]"));
  }

  @Test
  void compilesInAModuleThatReadsOnlyTheRuntime() throws IOException {
    String modulePath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                entry ->
                    entry.matches(
                        ".*([/\\\\](annotations|runtime)[/\\\\]target|lamina-(annotations|runtime)-|snakeyaml-engine|jspecify).*"))
            .collect(Collectors.joining(File.pathSeparator));
    Build build =
        new Build(folder, Compiler.JAVAC)
            .options("--module-path", modulePath, "-Werror")
            .source("module-info.java", "module app { requires dev.lamina; exports app; }")
            .source(
                "app/App.java",
                """
                package app;
                @SuppressWarnings("exports") // For the annotation; the binder must see to itself.
                @dev.lamina.annotations.ConfigSchema
                public interface App { int port(); }
                """)
            .succeeds();

    assertThat(build.generated("app/AppBinder.java")).doesNotContain("@Generated");
  }

  /** Generates one type of package {@code p} in each round, from pairs of name and source. */
  private static final class OneARound extends AbstractProcessor {
    private final Iterator<String> pending;

    OneARound(String... namesAndSources) {
      pending = List.of(namesAndSources).iterator();
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (pending.hasNext()) {
        try (Writer out =
            processingEnv.getFiler().createSourceFile("p." + pending.next()).openWriter()) {
          out.write("package p; " + pending.next());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
