package dev.lamina.hocon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import dev.lamina.Layers;
import dev.lamina.source.SourceInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Real files, value by value and line by line beside Lightbend Config. */
class LightbendTest extends InFolder {
  @Test
  void pekkosReferenceFiles() {
    Config expected = ConfigFactory.parseResources("reference.conf").resolve();
    assertThat(compare(expected.root(), read("include classpath(\"reference\")").root()))
        .isGreaterThan(250);
    assertThat(compare(expected.root(), Layers.of(Hocon.layer(expected)).root()))
        .isGreaterThan(250);
  }

  @Test
  void everyFileOfTheCorpusGivesItsOriginal() throws IOException {
    Path corpus = Path.of(System.getProperty("lamina.corpus", "none"), "hocon");
    assumeTrue(Files.isDirectory(corpus), "-Dlamina.corpus names no folder with hocon in it");
    try (Stream<Path> files = Files.walk(corpus, 2)) {
      assertThat(files.filter(file -> file.toString().endsWith(".conf")))
          .isNotEmpty()
          .allSatisfy(
              file -> {
                Layers layers = builder().file(file).build();
                assertThat(ConfigFactory.parseString(layers.root().toJson()))
                    .isEqualTo(
                        ConfigFactory.parseFile(file.resolveSibling("original.json").toFile()));
              });
    }
  }

  /** Returns how many single values agree. */
  static int compare(ConfigValue expected, dev.lamina.ConfigValue actual) {
    if (expected instanceof ConfigObject object) {
      Set<String> keys = object.keySet();
      assertThat(actual.keys()).as(actual.path()).containsExactlyInAnyOrderElementsOf(keys);
      return keys.stream().mapToInt(key -> compare(object.get(key), actual.get(key))).sum();
    } else if (expected instanceof ConfigList list) {
      assertThat(actual.items()).as(actual.path()).hasSameSizeAs(list);
      return IntStream.range(0, list.size()).map(i -> compare(list.get(i), actual.get(i))).sum();
    }
    String text = expected.atKey("v").getString("v");
    assertThat(actual.asString()).as(actual.path()).isEqualTo(text);
    SourceInfo place = actual.origin().source();
    // Lightbend Config puts joined text on the first line that any of its parts has.
    if (!place.text().contains("${")) {
      assertThat(place.location().orElseThrow().line())
          .as(actual.path())
          .isEqualTo(expected.origin().lineNumber());
      assertThat(ConfigFactory.parseString("v = " + place.text()).getString("v"))
          .as(actual.path())
          .isEqualTo(text);
    }
    return 1;
  }
}
