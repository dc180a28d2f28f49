package dev.lamina.internal.format.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimpleYamlTest {
  private static final List<String> SAMPLES =
      List.of(
          "---\n# c\na: 1\nb:\n  c: x y # d\n\n  e: 'q\"'\nf:\n",
          "a:\n- x\n- k: v\n  l:\n  - -1\n-   m: ~\nb:\n  - [1, \"2\"]\n  - {p: q}",
          "'k k': {a: [b, {c: d},], e: http://x:1/a#b}\r\né : null\r\nz: []\r\n",
          "a: !prefer [x, !remove y, !md 'z']\nb: !prefer,str\n  c: ~\n  d: !md null\n  e:\nf: !concat\n- !path p\n- !str\n  k: {l: !expr 1, m: ~}\n",
          "a: |\n  x\n\n   y\n   \n  # z\n\nb: !md >- # c\n\n  p\n  q\n\n  r\n   s\n  \tt\n  u\n # d\nc: |\nd:\n- >\n x\n- k: |-\n   😀",
          "a: >\r\n  x\r\n  y\r\n\r\nb:\r\n  c: |-\r\n    z\r\n  \r\n---\r\n# c\t\r\n--- # d\r\na: 1\r\n---",
          "a:\n  []\nb:\n  \"x \\\" \\\\\"\nc:\n-\n  d: 'it''s'\n-\n  - e\nf: [ # g\n  h,\n  {i: j\n  }\n]\nk:\n  l\n");

  private static final List<String> PIECES =
      List.of(
          " ",
          " ",
          "  ",
          "\n",
          "\n",
          "\n  ",
          ":",
          ": ",
          "- ",
          "-",
          "#",
          " #",
          ",",
          "[",
          "]",
          "{",
          "}",
          "'",
          "\"",
          "\\",
          "?",
          "? ",
          "!",
          "&a",
          "*a",
          "|",
          ">",
          "%",
          "@",
          "<<",
          "~",
          "a",
          "b: c",
          "\t",
          "\r",
          "\r\n",
          "---",
          "...",
          "\u00a0",
          "\u0085",
          "\u2028",
          "\u3164",
          "“",
          "–",
          "：",
          "😀",
          "\0",
          "\ud83d",
          "\ufeff",
          "!md ",
          "!str ",
          "!prefer ",
          "!remove ",
          "!!str ",
          ",md",
          "|\n",
          ">-\n",
          "+",
          "2",
          "\n\n",
          "\n    ",
          "\n---\n",
          "''",
          "\\\"",
          "null");

  @Test
  void itTakesOrdinaryConfiguration() {
    assertThat(SAMPLES).allMatch(Shortcut::agrees);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: !prefr [x]",
        "a: !prefer",
        "a: [!prefer x]",
        "a: !!str x",
        "a:\n- !md k: v",
        "a: &b c",
        "a: |2\n  x\n",
        "a: |+\n  x\n",
        "a: x\n  y",
        "a: \"\\n\"",
        "a: 1\na: 2",
        "a: 1\n...\nb: 2",
        "a:\n\tb: 1",
        "<<: {a: 1}",
        "- a"
      })
  void itLeavesAllElseToTheFullReader(String text) {
    assertThat(Shortcut.agrees(text)).isFalse();
  }

  /** The cursor reads the first 32,768 chars from an array, and the rest from the text. */
  @Test
  void eachCharOfALineMayLieAtTheEndOfTheArray() {
    String lines = "some-key: a word/1.5 # note\nnext: 'q'\n";
    for (int before = 0; before <= lines.length(); before++) {
      assertThat(Shortcut.agrees("#".repeat(32_767 - before) + "\n" + lines)).isTrue();
    }
  }

  @Test
  void whateverItTakesTheFullReaderReadsTheSame() {
    Random random = new Random(1);
    int tries = Integer.getInteger("shortcut.tries", 200_000);
    int taken = 0;
    for (int i = 0; i < tries; i++) {
      StringBuilder text = new StringBuilder(SAMPLES.get(i % SAMPLES.size()));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at,
            at + random.nextInt(3),
            random.nextInt(5) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
      }
      taken += Shortcut.agrees(text.toString()) ? 1 : 0;
    }
    assertThat(taken).isGreaterThan(tries / 20);
  }

  /** A file that stops taking the shortcut still reads correctly, so only a count shows it. */
  @ParameterizedTest
  @CsvSource({"helm, 20, 20", "quarto-site, 7, 7", "apps, 2, 2"})
  @EnabledIfSystemProperty(named = "lamina.corpus", matches = ".+")
  void itAgreesOnRealFiles(String folder, int expectedFiles, int expectedTaken) throws IOException {
    int taken = 0;
    int all = 0;
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("lamina.corpus"), folder))) {
      for (Path file : files.filter(path -> path.toString().matches(".*\\.ya?ml")).toList()) {
        taken += Shortcut.agrees(Files.readString(file).replaceFirst("^\ufeff", "")) ? 1 : 0;
        all++;
      }
    }
    assertThat(all).as("YAML files").isEqualTo(expectedFiles);
    assertThat(taken).as("files that take the shortcut").isEqualTo(expectedTaken);
  }
}
