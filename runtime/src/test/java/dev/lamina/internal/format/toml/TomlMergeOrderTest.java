package dev.lamina.internal.format.toml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.diagnostic.ConfigException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A reference may point forward, so the order of a file's sections must not matter. */
class TomlMergeOrderTest {
  private static final List<String> TABLES =
      List.of("a", "b", "c", "a.a", "a.b", "b.b", "b.c", "c.b", "c.c", "a.b.c");

  @Test
  void shuffledSectionsGiveTheSameResult() {
    Random random = new Random(1);
    int merged = 0;
    for (int run = 0; run < 5_000; run++) {
      List<String> sections = new ArrayList<>();
      for (String table : TABLES) {
        String source = TABLES.get(random.nextInt(TABLES.size()));
        String line = random.nextInt(4) == 0 ? "<< = " + source + "\n" : "";
        sections.add("[%s]\nk%d = '%s'\n%s".formatted(table, random.nextInt(4), table, line));
      }
      String text = String.join("", sections);
      Collections.shuffle(sections, random);
      Optional<Object> result = outcome(text);
      assertThat(outcome(String.join("", sections))).as(text).isEqualTo(result);
      merged += result.isPresent() && text.contains("<<") ? 1 : 0;
    }
    assertThat(merged).isGreaterThan(1_000);
  }

  private static Optional<Object> outcome(String text) {
    try {
      return Optional.of(TomlTrees.plain(TomlTrees.read(text)));
    } catch (ConfigException e) {
      assertThat(e.diagnostics().get(0).message()).contains("cycle");
      return Optional.empty();
    }
  }
}
