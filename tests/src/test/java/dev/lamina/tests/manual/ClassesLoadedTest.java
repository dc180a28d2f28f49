package dev.lamina.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A cold start is mostly class loading, which unlike time can be counted exactly. */
class ClassesLoadedTest {
  /** Raise this only for a class that every app needs. */
  private static final int BUDGET = 103;

  private static List<String> loaded;

  @BeforeAll
  static void runTheReadmeExample(@TempDir Path folder) throws Exception {
    Page readme = new Page(Path.of("../README.md"));
    readme.files.put("myapp.yaml", "title: Shop\nserver:\n  port: 80\n");
    String output =
        new PageProgram(readme, folder).run(0, List.of(), "-Xlog:class+load:file=loaded.txt:none");
    assertThat(output).isEmpty();
    loaded =
        Files.readAllLines(folder.resolve("loaded.txt")).stream()
            .map(line -> line.substring(0, line.indexOf(' ')))
            .toList();
  }

  @Test
  void theReadmeExampleStaysWithinItsBudget() {
    assertThat(loaded)
        .filteredOn(name -> name.startsWith("dev.lamina."))
        .contains("dev.lamina.internal.merge.Merged")
        .hasSizeLessThanOrEqualTo(BUDGET);
  }

  @Test
  void itLoadsNoClassOfTypedLayers() {
    assertThat(loaded)
        .contains("page.AppConfigBinder")
        .noneMatch(name -> name.matches("(dev\\.lamina|page)\\..*Draft.*"));
  }

  /** The first lambda, record method or regex costs as much as dozens of classes. */
  @Test
  void itStartsNoCostlyMachinery() {
    assertThat(loaded)
        .filteredOn(
            name ->
                name.matches(
                    "dev\\.lamina\\..*\\$\\$Lambda.*|org\\.snakeyaml\\..*|java\\.lang\\.runtime\\.ObjectMethods|java\\.util\\.regex\\.Pattern"))
        .isEmpty();
  }
}
