package dev.lamina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** Every fourth stack of the corpus. {@link LaminaIT} runs one of each folder as a process. */
@EnabledIfSystemProperty(named = "lamina.corpus", matches = ".+")
class CorpusTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @ParameterizedTest
  @ValueSource(strings = {"helm", "quarto-site"})
  void stacksResolveAndReadBack(String name) throws IOException {
    Path folder = Path.of(System.getProperty("lamina.corpus"), name);
    List<String> stacks = Files.readAllLines(folder.resolve("expected.jsonl"));
    assertThat(stacks).isNotEmpty();
    for (int i = 0; i < stacks.size(); i += 4) {
      JsonNode stack = JSON.readTree(stacks.get(i));
      List<String> args = new ArrayList<>(List.of("resolve", "--origins"));
      stack.get("layers").forEach(layer -> args.add(folder.resolve(layer.asText()).toString()));
      String yaml = Run.lamina(args.toArray(String[]::new)).out();
      String again = Layers.of(Layer.parse("out", yaml, Format.YAML)).root().toJson();
      assertThat(JSON.readTree(again)).as("%s", args).isEqualTo(stack.get("expected"));
      assertThat(JSON.<JsonNode>valueToTree(new Yaml().load(yaml)))
          .as("%s", args)
          .isEqualTo(stack.get("expected"));
    }
  }
}
