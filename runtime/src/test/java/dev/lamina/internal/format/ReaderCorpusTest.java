package dev.lamina.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.json.JsonReader;
import dev.lamina.internal.format.yaml.YamlReader;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.TextFormat;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real files, which no one wrote for these readers, load without a false alarm. */
@EnabledIfSystemProperty(named = "lamina.corpus", matches = ".+")
class ReaderCorpusTest {
  @Test
  void yamlFilesLoadQuietly() throws IOException {
    for (Reading file : files(".yaml", ".yml")) {
      assertThat(YamlReader.read(file).warnings()).isEmpty();
    }
  }

  @Test
  void jsonWithCommentsLoadsQuietly() throws IOException {
    List<Reading> presets =
        files(".json").stream().filter(file -> file.input().layer().contains("preset.")).toList();
    assertThat(presets).isNotEmpty();
    for (Reading file : presets) {
      assertThat(JsonReader.read(file).warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"helm", "quarto-site", "markuplint", "toml-test/valid", "apps", "hocon"})
  void everyFormatLoadsQuietly(String folder) throws IOException {
    try (Stream<Path> paths = Files.walk(Path.of(System.getProperty("lamina.corpus"), folder))) {
      List<Path> files =
          paths.filter(path -> TextFormat.find(path.toString(), null) != null).toList();
      assertThat(files).isNotEmpty();
      for (Path file : files) {
        assertThat(Layers.of(Layer.file(file)).warnings()).as("%s", file).isEmpty();
      }
    }
  }

  private static List<Reading> files(String... extensions) throws IOException {
    List<Diagnostic> warnings = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(Path.of(System.getProperty("lamina.corpus")))) {
      List<Reading> files =
          paths
              .filter(path -> Stream.of(extensions).anyMatch(path.toString()::endsWith))
              .map(path -> Content.of(path).text(Bounds.DEFAULT.fileBytes(), warnings))
              .map(text -> Reading.of(text, Input.Kind.FILE, null, Bounds.DEFAULT))
              .toList();
      assertThat(files).isNotEmpty();
      assertThat(warnings).isEmpty();
      return files;
    }
  }
}
