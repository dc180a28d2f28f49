package dev.lamina;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(named = "lamina.corpus", matches = ".+")
class QuartoSiteCorpusTest {
  @Test
  void everyStackGivesItsExpectedResultInKeyOrder() throws IOException {
    Path site = Path.of(System.getProperty("lamina.corpus"), "quarto-site");
    ObjectMapper json = new ObjectMapper();
    Map<Path, Layer> parsed = new HashMap<>();
    List<String> stacks = Files.readAllLines(site.resolve("expected.jsonl"));

    assertThat(stacks).isNotEmpty();
    for (String line : stacks) {
      JsonNode stack = json.readTree(line);
      Layers layers = Layers.of();
      for (JsonNode name : stack.get("layers")) {
        layers = layers.with(parsed.computeIfAbsent(site.resolve(name.asText()), Layer::file));
      }
      assertThat(json.readTree(layers.root().toJson()).toString())
          .as(stack.get("layers").toString())
          .isEqualTo(stack.get("expected").toString());
    }
  }
}
