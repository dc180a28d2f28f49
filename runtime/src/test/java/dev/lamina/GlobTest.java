package dev.lamina;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      *.md            | a.md          | true
      *.md            | d/a.md        | false
      *.md            | a.mdx         | false
      *               | .hidden       | true
      **/*.md         | a.md          | true
      **/*.md         | d/e/a.md      | true
      **/*.md         | ../a.md       | false
      d/**/a.md       | d/a.md        | true
      d/**            | d             | false
      d/              | d/e/a.md      | true
      ./d/*.md        | d/a.md        | true
      ../x/*.md       | ../x/a.md     | true
      a?c             | abc           | true
      a?c             | ac            | false
      [a-c]x          | bx            | true
      [!a-c]x         | bx            | false
      []a-]           | -             | true
      [{]             | {             | true
      *.{md,q{md,x}}  | a.qmd         | true
      {d/e,f}/*.md    | d/e/a.md      | true
      a{,.bak}        | a             | true
      \\[a\\].md      | [a].md        | true
      \\[a\\].md      | a.md          | false
      """)
  void matches(String pattern, String file, boolean expected) {
    Path folder = root.resolve("odd [1] {a,b}");

    assertThat(Glob.of(pattern, folder).matches(folder.resolve(file))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''          | empty
      [a          | never closed
      {a,b        | never closed
      a\\         | nothing to escape
      [z-a]       | backwards
      [[:digit:]] | named classes
      */../a      | cannot follow
      {a,b}{a,b}{a,b}{a,b}{a,b}{a,b}{a,b}{a,b}{a,b}{a,b}{a,b} | more than 1024
      """)
  void refusesMalformedPatterns(String pattern, String reason) {
    assertThatThrownBy(() -> Glob.of(pattern))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void manyStarsDoNotBacktrack() {
    assertThat(Glob.of("*a".repeat(60) + "b").matches(Path.of("a".repeat(200)))).isFalse();
    assertThat(Glob.of("**/a/".repeat(60) + "b").matches(Path.of("a/".repeat(200)))).isFalse();
  }

  @Test
  void withoutAFolderTheWorkingDirectoryIsTheAnchor() {
    assertThat(Glob.of("**/*.md").matches(Path.of("a.md"))).isTrue();
    assertThat(Glob.of("*.md"))
        .isEqualTo(Glob.of("*.md", Path.of(".")))
        .isNotEqualTo(Glob.of("*.md", root));
  }

  @Test
  void expandsToSortedFilesWithoutRepeats() throws IOException {
    List<Path> pages = List.of(file("[s]/a.md"), file("[s]/b.md/c.md"), file("[s]/z.md"));
    file("[s]/a.txt");
    Path site = root.resolve("[s]");

    assertThat(Glob.of("{z.md,**/*.md}", site).expand()).isEqualTo(pages);
    assertThat(Glob.of("../../*/z.md", site.resolve("b.md")).expand())
        .containsExactly(pages.get(2));
    assertThat(Glob.of("absent/*.md", site).expand()).isEmpty();
  }

  @Test
  void anAbsolutePatternIgnoresTheFolder() throws IOException {
    Path page = file("a.md");

    assertThat(Glob.of(root.toString().replace('\\', '/') + "/*.md", root.resolve("x")).expand())
        .containsExactly(page);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void followsLinksButNotInCircles() throws IOException {
    Path page = file("site/a.md");
    file("shared/b.md");
    Files.createSymbolicLink(root.resolve("site/loop"), root.resolve("site"));
    Files.createSymbolicLink(root.resolve("site/more"), root.resolve("shared"));
    Files.createSymbolicLink(root.resolve("site/broken.md"), root.resolve("absent"));

    assertThat(Glob.of("site/**/*.md", root).expand())
        .containsExactly(page, root.resolve("site/more/b.md"));
  }

  private Path file(String name) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.createFile(root.resolve(name));
  }
}
