package dev.lamina.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.json.JsonReader;
import dev.lamina.internal.format.yaml.YamlReader;
import dev.lamina.internal.read.Content;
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
