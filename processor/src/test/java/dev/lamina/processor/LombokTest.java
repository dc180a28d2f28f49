package dev.lamina.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Binder;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.processor.Build.Compiler;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Types whose factory, getters or constructor come from the real Lombok. */
class LombokTest {
  private static final String APP =
      """
      import dev.lamina.*;
      import dev.lamina.annotations.*;
      import jakarta.validation.constraints.*;
      import java.util.*;
      @ConfigSchema
      public interface App {
        /// The *first* host.
        Host host();
        Map<Host, Port> ports();
        @Convert(Upper.class) Optional<String> name();

        @lombok.Value class Port {
          @Min(1) int number;
          public static Port parse(String text) { return new Port(Integer.parseInt(text)); }
        }

        @lombok.NoArgsConstructor class Upper implements Converter<String> {
          Upper(int unused) {}
          public String convert(ConfigValue value) { return value.asString(); }
        }
      }
      """;
  private static final String HOST =
      """
      @lombok.Value(staticConstructor = "of")
      public class Host { @jakarta.validation.constraints.Size(max = 3) String name; }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void worksInEitherOrder(boolean lombokFirst) throws Exception {
    Processor lombok =
        Class.forName("lombok.launch.AnnotationProcessorHider$AnnotationProcessor")
            .asSubclass(Processor.class)
            .getConstructor()
            .newInstance();
    Processor lamina = new LaminaProcessor();
    Build build =
        new Build(folder, Compiler.JAVAC)
            .processors(lombokFirst ? lombok : lamina, lombokFirst ? lamina : lombok)
            .source("App.java", APP)
            .source("Host.java", HOST)
            .succeeds();

    try (URLClassLoader loader = build.loader()) {
      Binder<?> binder = (Binder<?>) loader.loadClass("AppBinder").getMethod("binder").invoke(null);
      assertThat(binder.load(yaml("host: abc")).toString()).contains("Host(name=abc)");
      assertThatThrownBy(() -> binder.load(yaml("{host: abcd, ports: {a: 0}}")))
          .isInstanceOf(ConfigException.class)
          .hasMessageContaining("its name must have a size of at most 3")
          .hasMessageContaining("its number must be at least 1");
    }
    if (Runtime.version().feature() >= 23) {
      assertThat(build.described("App.md")).contains("The first host.");
    }
  }

  @Test
  void aSchemaGetsItsBinderThoughLombokDoesNotRun() throws IOException {
    Build build =
        new Build(folder, Compiler.JAVAC)
            .source(
                "App.java",
                """
                @dev.lamina.annotations.ConfigSchema interface App {
                  Id id();
                  @lombok.Getter class Id { static Id of(String text) { return new Id(); } }
                }
                """);

    assertThat(build.warnings()).isEmpty();
    assertThat(build.classes().resolve("AppBinder.class")).exists();
  }

  private static Layers yaml(String text) {
    return Layers.of(Layer.parse("app.yaml", text, Format.YAML));
  }
}
