package dev.lamina.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilePatternsTest {
  private Path project;

  @BeforeEach
  void layOut(@TempDir Path folder) throws IOException {
    project = folder.resolve("app [1]");
    Build build = new Build(project);
    for (String name : List.of("d/b.yaml", "d/a.yaml", "d/.env", "d/e/c.yaml", "../up.toml")) {
      build.file(name, "");
    }
  }

  private List<Path> match(String... patterns) throws MojoFailureException {
    return new FilePatterns(project).match("each", List.of(patterns));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          d/*               | d/a.yaml d/b.yaml
          d/.*              | d/.env
          d/**/*.yaml       | d/a.yaml d/b.yaml d/e/c.yaml
          d/**.yaml         | d/a.yaml d/b.yaml d/e/c.yaml
          **                | d/a.yaml d/b.yaml d/e/c.yaml
          */?/c.{yml,yaml}  | d/e/c.yaml
          d/b.yaml ./d/*    | d/b.yaml d/a.yaml
          ../*.toml         | ../up.toml
          """)
  void matchesAsAShellDoes(String patterns, String names) throws MojoFailureException {
    assertThat(match(patterns.split(" ", -1)))
        .isEqualTo(
            Stream.of(names.split(" ", -1))
                .map(name -> project.resolve(name).normalize())
                .toList());
  }

  @Test
  void theProjectsOwnPathIsNoPattern() throws MojoFailureException {
    assertThat(match(project + "/d/a.*")).containsExactly(project.resolve("d/a.yaml"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          d/*.yml   | "d/*.yml" in <each> matches no file
          x/*.yaml  | matches no file
          d/z.yaml  | matches no file
          d         | is a folder
          d/{a.yaml | is no path or pattern
          ' '       | has an empty <file>
          """)
  void eachPatternMustMatch(String pattern, String message) {
    assertThatThrownBy(() -> match("d/a.yaml", pattern))
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining(message);
  }
}
