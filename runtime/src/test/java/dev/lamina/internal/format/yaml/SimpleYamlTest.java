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
          "'k k': {a: [b, {c: d},], e: http://x:1/a#b}\r\né : null\r\nz: []\r\n");

  private static final List<String> PIECES =
      List.of(
          " ", " ", "  ", "\n", "\n", "\n  ", ":", ": ", "- ", "-", "#", " #", ",", "[", "]", "{",
          "}", "'", "\"", "\\", "?", "? ", "!", "&a", "*a", "|", ">", "%", "@", "<<", "~", "a",
          "b: c", "\t", "\r", "\r\n", "---", "...", "\u00a0", "\u0085", "\u2028", "\u3164", "“",
          "–", "：", "😀", "\0");

  @Test
  void itTakesOrdinaryConfiguration() {
    assertThat(SAMPLES).allMatch(Shortcut::agrees);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: !prefer [x]",
        "a: &b c",
        "a: |\n  x",
        "a: x\n  y",
        "a: \"\\n\"",
        "a: 1\na: 2",
        "a: 1\n---\nb: 2",
        "a:\n\tb: 1",
        "<<: {a: 1}",
        "- a"
      })
  void itLeavesAllElseToTheFullReader(String text) {
    assertThat(Shortcut.agrees(text)).isFalse();
  }

  @Test
  void whateverItTakesTheFullReaderReadsTheSame() {
    Random random = new Random(1);
    int tries = 100_000;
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
  @CsvSource({"helm, 20, 14", "quarto-site, 7, 6"})
  @EnabledIfSystemProperty(named = "lamina.corpus", matches = ".+")
  void itAgreesOnRealFiles(String folder, int expectedFiles, int expectedTaken) throws IOException {
    int taken = 0;
    int all = 0;
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("lamina.corpus"), folder))) {
      for (Path file : files.filter(path -> path.toString().matches(".*\\.ya?ml")).toList()) {
        taken += Shortcut.agrees(Files.readString(file)) ? 1 : 0;
        all++;
      }
    }
    assertThat(all).as("YAML files").isEqualTo(expectedFiles);
    assertThat(taken).as("files that take the shortcut").isEqualTo(expectedTaken);
  }
}
