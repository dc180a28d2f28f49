package dev.lamina;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.diagnostic.ConfigException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as people write them, through the public API. */
class WrittenFormsTest {
  private static Layers parse(Format format, String text) {
    return Layers.of(Layer.parse("f", text.replace('¶', '\n'), format));
  }

  private static String json(Layers layers) {
    return layers.root().toJson().replaceAll("\n *", "").replace("\": ", "\":");
  }

  @Test
  void anchorsMayHoldDotsAndSlashes() {
    Layers layers =
        parse(
            Format.YAML, "a: &x.y/z {k: 1}¶b: &x_y_z 2¶c: {<<: *x.y/z}¶d: [*x_y_z, ls *.txt &a/b]");

    assertThat(json(layers))
        .isEqualTo("{\"a\":{\"k\":1},\"b\":2,\"c\":{\"k\":1},\"d\":[2,\"ls *.txt &a/b\"]}");
    assertThatThrownBy(() -> parse(Format.YAML, "a: &app.base 1¶b: *app.bsae"))
        .hasMessageContaining("did you mean \"*app.base\"");
    assertThatThrownBy(() -> parse(Format.YAML, "a: *.txt"))
        .hasMessageContaining("put quotes around a value that starts with \"*\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      YAML => title：x¶port: 80 => U+FF1A
      YAML => port: 80¶title：x => U+FF1A
      YAML => title：x => U+FF1A
      TOML => a＝1 => U+FF1D
      TOML => a = [1，2] => U+FF0C
      JSON => {"a"：1} => U+FF1A
      ENV => A＝1 => U+FF1D
      ENV => A='it's' => write a single quote as
      """)
  void anErrorNamesItsCause(Format format, String text, String hint) {
    assertThatThrownBy(() -> parse(format, text))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(hint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      YAML => server:¶  port：80 => f:2:7 => U+FF1A
      PROPERTIES => port＝80 => f:1:5 => U+FF1D
      YAML => a: {port:80} => f:1:5 => a space after the colon
      YAML => a: {to: Ann, Bo, cc: Cy} => f:1:14 => put quotes
      YAML => a: {name} => f:1:5 => put quotes
      YAML => a: "C:\\temp\\new" => f:1:7 => Windows path
      JSON => {"a": "C:\\temp\\new"} => f:1:10 => Windows path
      TOML => a = "C:\\temp\\new" => f:1:8 => Windows path
      """)
  void aLikelyMisreadWarns(Format format, String text, String place, String hint) {
    assertThat(parse(format, text).warnings()).singleElement().asString().contains(place, hint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      YAML => a: Java：入门，上¶b:¶  注意：小心¶c:¶- Java：入门
      YAML => a: !!set {b, c}¶d: {e: , f: 1}
      YAML => a: "C:\\\\temp"¶b: "Plan B:\\nwait"
      JSON => {"a": "C:\\\\temp", "b": "Plan B:\\nwait"}
      PROPERTIES => a=注意：小心
      """)
  void goodTextDrawsNoWarning(Format format, String text) {
    assertThat(parse(format, text).warnings()).isEmpty();
  }

  @Test
  void anErrorInALegacyEncodingSaysSo(@TempDir Path folder) throws IOException {
    // In Shift JIS, this character's second byte is a backslash.
    Path file =
        Files.write(folder.resolve("a.toml"), "a = \"表x\"".getBytes(Charset.forName("Shift_JIS")));

    assertThatThrownBy(() -> Layer.file(file)).hasMessageContaining("read as Windows-1252");
  }

  @Test
  void tomlMergesTheContextThatTheBuilderWasGiven(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.toml"), "[db]\n<< = ${env.db}\npool.max = 9\n");
    Map<String, ?> context = Map.of("env", Map.of("db", Map.of("pool", Map.of("min", 1))));

    assertThat(json(Layers.builder().file(file).tomlContext(context).build()))
        .isEqualTo("{\"db\":{\"pool\":{\"min\":1,\"max\":9}}}");
    assertThatThrownBy(
            () -> Layers.builder().tomlContext(Map.of("env", Map.of("db", 1))).file(file).build())
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("a.toml:2:6");
  }
}
