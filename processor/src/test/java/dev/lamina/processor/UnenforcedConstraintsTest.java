package dev.lamina.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.processor.Build.Compiler;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A constraint inside a single value that the binder cannot check is a warning at the getter. */
class UnenforcedConstraintsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          record Id(@Past java.time.Instant at) { OF }                     | Id.at is not enforced since it is custom
          record Id(@Min(value = 1, groups = App.class) int n) { OF }      | temporal or grouped
          record Id(@Min(1) String text) { OF }                            | @Min on Id.text is not enforced since it needs a number
          record Id(@Pattern(regexp = "(") String text) { OF }             | valid regular expression
          class Id { @NotBlank private String text; OF }                   | no accessible getter
          class Id { @AssertTrue private boolean ok() { return true; } OF } | no accessible getter
          interface Id { @NotBlank String text() throws Exception; OF }    | no accessible getter
          record Id(Iterable<@NotBlank String> all) { OF }                 | no accessible getter
          record Id() { static Id of(@NotBlank String s) { return null; } } | on a parameter
          class Id { Id(@Min(1) int n) {} OF }                             | on a parameter
          record Id(@Min(1) int n, List<Id> more) { OF }                   | holds itself
          @Own record Id() { OF }                                          | on a type
          """)
  void warnsOnceAndStillWritesTheBinder(String type, String words) throws IOException {
    Build build = build("", type);

    assertThat(build.warnings())
        .singleElement()
        .asString()
        .startsWith("App.java:4: [lamina:unenforced-constraint] App.id(): ")
        .contains(words);
    assertThat(build.generated("AppBinder.java")).contains("Id.of(");
  }

  @Test
  void theWarningCanBeSuppressed() throws IOException {
    String annotation = "@SuppressWarnings(\"lamina:unenforced-constraint\")";

    assertThat(build(annotation, "@Own record Id() { OF }").warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "record Id(String text, List<Id> more) { OF }",
        "interface Id { @Deprecated @NotBlank String text(); OF }",
        "class Id { @NotBlank private String s; @Deprecated String getS() { return s; } OF }",
        "record Id(Box<String> box) { OF } record Box<T>(@NotBlank T value) {}"
      })
  void whatIsEnforcedOrUnconstrainedDrawsNoWarningOfAnyKind(String type) throws IOException {
    String binder = build("", type).succeeds().generated("AppBinder.java");

    assertThat(binder.contains("notBlank()")).isEqualTo(type.contains("@NotBlank"));
  }

  private Build build(String annotation, String type) throws IOException {
    return new Build(folder, Compiler.JAVAC)
        .source(
            "App.java",
            """
            import jakarta.validation.constraints.*;
            import java.util.*;
            @dev.lamina.annotations.ConfigSchema interface App {
              %s Id id();
              %s
              @jakarta.validation.Constraint(validatedBy = {}) @interface Own {}
            }
            """
                .formatted(
                    annotation, type.replace("OF", "static Id of(String s) { return null; }")));
  }
}
