package dev.lamina.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.format.json.JsonReader;
import dev.lamina.internal.format.properties.PropertiesReader;
import dev.lamina.internal.format.toml.TomlReader;
import dev.lamina.internal.format.yaml.SimpleYaml;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CensusTest {
  private static void read(String format, Reading reading) {
    switch (format) {
      case "json" -> JsonReader.read(reading);
      case "toml" -> TomlReader.read(reading, null);
      case "properties" -> PropertiesReader.read(reading);
      default -> SimpleYaml.readAny(reading);
    }
  }

  private static void skim(String format, Reading reading) {
    switch (format) {
      case "json" -> Census.json(reading);
      case "toml" -> Census.toml(reading);
      case "properties" -> Census.properties(reading);
      default -> Census.yaml(reading);
    }
  }

  private static boolean accepts(Consumer<Reading> reader, String text, int nodes) {
    try {
      reader.accept(Trees.reading(text, Trees.bounds(256, nodes)));
      return true;
    } catch (ConfigException e) {
      return false;
    }
  }

  /** Returns false for a text that is not valid. */
  private static boolean assertNeverCountsTooMany(String format, String text) {
    boolean valid = accepts(reading -> read(format, reading), text, Integer.MAX_VALUE);
    int counted = 0;
    for (int step = 1 << 20; step > 0; step /= 2) {
      counted += accepts(reading -> skim(format, reading), text, counted + step - 1) ? 0 : step;
    }
    if (valid && counted > 1) {
      assertThat(accepts(reading -> read(format, reading), text, counted - 1)).as(text).isFalse();
    }
    return valid;
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      yaml => a: |¶ b: 1¶ c: 1¶ - d¶ - e¶f: >¶ g: 1¶ h: 1
      yaml => &anchor a: |¶ b: 1¶ c: 1¶ d: 1¶ e: 1
      yaml => a: "x¶ b: 1¶ c: 1¶ d: 1¶ e: \\" 1"
      yaml => a: x¶ - b¶ - c¶ - d¶ - e
      yaml => a: ['x'',,,,,,', "\\",,,,,", it's, b] # ,,,,,,,
      yaml => a: [ # ,,,,,,¶ {"b":",,,,,,,"}]
      yaml => a: [!md,prefr ",,,,,,"]
      yaml => a: &a {}¶b:¶ <<:¶  - *a¶  - *a
      yaml => a:¶  b: 1¶? |¶ c: 1¶ d: 1¶ e: 1¶: f
      toml => a = '''¶b = 1¶c = 1,,,,''''¶# ,,,,
      toml => a = [¶¶"\\",,,,", '\\', ",,,,,"¶]
      json => {"a": "\\",,,," /* ,,,, */} // ,,,,
      properties => a=\\¶b\\¶c\\¶d¶# e¶! f¶¶
      """)
  void textThatOnlyLooksLikeNodesIsNotCounted(String format, String text) {
    assertThat(assertNeverCountsTooMany(format, text.replace('¶', '\n'))).isTrue();
    assertThat(assertNeverCountsTooMany(format, text.replace("¶", "\r\n"))).isTrue();
  }

  /** The duplicate key at the start would be reported too, if the reader had begun. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      yaml => ---¶a: 1¶a: &x¶ => `  - b: !md "c" # d¶`
      yaml => a: 1¶a: [ => `{"b":"c"}, 'd',`
      toml => a = 1¶a = 1¶ => [[b]]¶c = "d"¶
      toml => a = 1¶a = [ => `1, "2",`
      json => {"a": 1, "a": [ => `1, "2",`
      properties => a=\\u¶ => b.c=d¶
      """)
  void aLongTextIsRefusedBeforeItIsRead(String format, String start, String repeated) {
    String text = (start + repeated.repeat(Census.SHORT_TEXT / 4)).replace('¶', '\n');

    assertThat(
            Trees.error(() -> read(format, Trees.reading(text, Trees.bounds(256, 1000)))).message())
        .contains("more than 1000 nodes");
  }

  @Test
  @EnabledIfSystemProperty(named = "lamina.corpus", matches = ".+")
  void neverCountsTooManyInRealFiles() throws IOException {
    int valid = 0;
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("lamina.corpus")))) {
      for (Path file : files.filter(f -> f.toString().matches(".*\\.(ya?ml|toml|json)")).toList()) {
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        valid += assertNeverCountsTooMany(file.toString().replaceAll(".*\\.", ""), text) ? 1 : 0;
      }
    }
    assertThat(valid).isGreaterThan(300);
  }
}
