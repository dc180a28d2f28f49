package dev.lamina.internal.format.toml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lamina.TomlDocument;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.syntax.Numbers;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The toml-lang/toml-test suite, TOML 1.1. */
@EnabledIfSystemProperty(named = "lamina.corpus", matches = ".+")
class TomlCorpusTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  static List<Path> valid() throws IOException {
    return files("valid");
  }

  static List<Path> invalid() throws IOException {
    return files("invalid").stream().filter(file -> !isOnlyInAnotherEncoding(file)).toList();
  }

  static List<Path> inAnotherEncoding() throws IOException {
    return files("invalid").stream().filter(TomlCorpusTest::isOnlyInAnotherEncoding).toList();
  }

  /** TOML allows only UTF-8, but Lamina reads UTF-16 and Windows-1252 on purpose. */
  private static boolean isOnlyInAnotherEncoding(Path file) {
    return file.getFileName()
            .toString()
            .matches("(utf16-|bad-codepoint|bad-utf8-in-(comment|multi|string)).*")
        && file.getParent().endsWith("encoding");
  }

  private static List<Path> files(String folder) throws IOException {
    try (Stream<Path> all =
        Files.walk(Path.of(System.getProperty("lamina.corpus"), "toml-test", folder))) {
      return all.filter(file -> file.toString().endsWith(".toml")).sorted().toList();
    }
  }

  private static MapNode read(Path file) {
    return TomlTrees.read(Content.of(file).text(Long.MAX_VALUE, new ArrayList<>()).text());
  }

  @ParameterizedTest
  @MethodSource("valid")
  void readsAsExpected(Path file) throws IOException {
    Path expected = Path.of(file.toString().replaceFirst("toml$", "json"));
    assertMatches(read(file), JSON.readTree(expected.toFile()));
  }

  @ParameterizedTest
  @MethodSource("invalid")
  void refusesWithAPlace(Path file) {
    ConfigException refusal = assertThrows(ConfigException.class, () -> read(file));
    for (Diagnostic error : refusal.diagnostics()) {
      assertThat(error.render()).contains(error.source().location().orElseThrow().toString());
    }
  }

  @ParameterizedTest
  @MethodSource({"valid", "inAnotherEncoding"})
  void writesBackTheSameBytes(Path file, @TempDir Path folder) throws IOException {
    Path copy = folder.resolve("copy.toml");
    TomlDocument.parse(file).write(copy);
    assertThat(copy).hasBinaryContent(Files.readAllBytes(file));
  }

  @ParameterizedTest
  @MethodSource("valid")
  void anEditChangesOnlyWhatItNames(Path file) {
    String text = Content.of(file).text(Long.MAX_VALUE, new ArrayList<>()).text();
    Random random = new Random(text.hashCode());
    for (int i = 0; i < 12; i++) {
      RandomEdits.editAndCheck(text, random);
    }
  }

  @ParameterizedTest
  @MethodSource("valid")
  void removingANewKeyGivesBackTheSameBytes(Path file) throws IOException {
    TomlEditPropertyTest.assertRemovalUndoesAddition(Files.readString(file));
  }

  private static void assertMatches(Node node, JsonNode expected) {
    if (node instanceof MapNode map) {
      assertThat(expected.isObject()).isTrue();
      assertThat(map.entries())
          .extracting(Entry::key)
          .containsExactlyInAnyOrderElementsOf(
              expected.properties().stream().map(Map.Entry::getKey).toList());
      map.entries().forEach(entry -> assertMatches(entry.value(), expected.get(entry.key())));
    } else if (node instanceof ListNode list) {
      assertThat(expected.isArray()).isTrue();
      assertThat(list.items()).hasSize(expected.size());
      for (int i = 0; i < expected.size(); i++) {
        assertMatches(list.items().get(i), expected.get(i));
      }
    } else {
      ScalarNode scalar = (ScalarNode) node;
      String type = expected.get("type").asText();
      assertThat(scalar.type())
          .isEqualTo(
              switch (type) {
                case "string" -> ScalarNode.Type.STRING;
                case "bool" -> ScalarNode.Type.BOOLEAN;
                case "integer" -> ScalarNode.Type.INTEGER;
                case "float" -> ScalarNode.Type.FLOAT;
                default -> ScalarNode.Type.DATE_TIME;
              });
      assertThat(value(type, scalar.text())).isEqualTo(value(type, expected.get("value").asText()));
    }
  }

  private static Object value(String type, String text) {
    String iso = text.replace(' ', 'T');
    return switch (type) {
      case "integer" -> Numbers.whole(text);
      case "float" ->
          Double.valueOf(text.replace("_", "").replace("inf", "Infinity").replace("nan", "NaN"));
      case "datetime" -> OffsetDateTime.parse(iso);
      case "datetime-local" -> LocalDateTime.parse(iso);
      case "date-local" -> LocalDate.parse(iso);
      case "time-local" -> LocalTime.parse(iso);
      default -> text;
    };
  }
}
