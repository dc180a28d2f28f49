package dev.lamina.tests.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.SourceMaps;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;

class AuthorCoordinatesTest {
  @ConfigSchema
  interface Tally {
    Map<String, List<Integer>> counts();
  }

  private Path project;

  @BeforeTry
  void createProject() throws IOException {
    project = Files.createTempDirectory("lamina");
  }

  @AfterTry
  void deleteProject() throws IOException {
    try (Stream<Path> files = Files.walk(project)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  @Property(tries = 200)
  void aBadValueIsReportedWhereItWasPlanted(@ForAll PlantedDocument.Kind kind, @ForAll long seed)
      throws IOException {
    PlantedDocument document = new PlantedDocument(kind, seed);
    Path original = Files.createDirectory(project.resolve("posts")).resolve(kind.fileName);
    Files.writeString(original, document.text());
    String place = original + document.place();
    SourceMaps maps = SourceMaps.of(project);
    Path qmd = kind == PlantedDocument.Kind.MARKDOWN ? original : maps.convert(original);

    for (Path file : List.of(original, qmd)) {
      List<Diagnostic> found =
          AuthorCoordinatesTest_TallyBinder.binder().check(Layers.of(Layer.file(file)));
      assertThat(found).hasSize(1);
      assertThat(found.get(0).source()).hasToString(place);
      assertThat(found.get(0).source().text()).isEqualTo(PlantedDocument.BAD);
      assertThat(found.get(0).render()).contains(" | " + document.line() + "\n");
    }

    String bytes = Files.readString(qmd, StandardCharsets.ISO_8859_1);
    String bad =
        new String(
            PlantedDocument.BAD.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    SourceMaps.Page page = maps.read(qmd);
    assertThat(page.sourceOfBytes(bytes.indexOf(bad), bytes.indexOf(bad) + bad.length()))
        .hasToString(place);
    assertThat(page.source().text()).isEqualTo(page.text());
  }
}
