package dev.lamina.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.processor.Build.Compiler;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;

/** Comments that start with {@code ///} are documentation from JDK 23 on. */
@EnabledForJreRange(minVersion = 23)
class MarkdownCommentsTest {
  @Test
  void theyBecomeTheSamePlainTextAsTraditionalOnes(@TempDir Path folder) throws IOException {
    Build build =
        new Build(folder, Compiler.JAVAC)
            .source(
                "App.java",
                """
                /// The **whole** app.
                @dev.lamina.annotations.ConfigSchema
                interface App {
                  /// A `List<b>` of [String], as in [the docs](docs/a.md) and {@code x[i]},
                  /// for snake_case_names, 2 * 3 * 4 and \\*stars\\*.
                  ///
                  /// - one
                  /// - two
                  ///
                  /// ```yaml
                  /// a: 1
                  /// @at: *b*
                  /// ```
                  /// @deprecated Use [#pool()].
                  @Deprecated default int size() { return 1; }
                  /** Stays *as* it [is]. */
                  Pool pool();
                  /// @param idle the _idle_ ones
                  record Pool(int idle) {}
                }
                """)
            .succeeds();

    assertThat(build.described("App.schema.json"))
        .contains(
            "The whole app.",
            "A `List<b>` of `String`, as in the docs and `x[i]`, for snake_case_names, 2 * 3 * 4"
                + " and *stars*.\\n\\none\\n\\ntwo\\n\\n`a: 1`\\n\\n`@at: *b*`\\n\\n",
            "Stays *as* it [is].",
            "the idle ones");
    assertThat(build.generated("AppBinder.java")).contains("deprecated(\"Use `pool()`.\")");
  }
}
