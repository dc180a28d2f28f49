package dev.lamina.tests.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lamina.DataSize;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.Origin;
import dev.lamina.annotations.ConfigSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(named = "lamina.corpus", matches = ".+")
class HelmTest {
  @ConfigSchema(unknownKeys = ConfigSchema.UnknownKeys.IGNORE)
  interface Chart {
    Server server();

    interface Server {
      int replicaCount();

      Duration retention();

      Global global();

      Volume persistentVolume();

      Map<String, String> extraArgs();
    }

    record Global(Duration scrapeInterval, Map<String, String> externalLabels) {}

    record Volume(DataSize size, List<String> accessModes) {}
  }

  private final Path helm = Path.of(System.getProperty("lamina.corpus", ""), "helm");

  @Test
  void everyStackMergesToItsExpectedResult() throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<String> stacks = Files.readAllLines(helm.resolve("expected.jsonl"));
    assertThat(stacks).isNotEmpty();
    for (String line : stacks) {
      JsonNode stack = json.readTree(line);
      Layers layers = Layers.of();
      for (JsonNode file : stack.get("layers")) {
        layers = layers.with(Layer.file(helm.resolve(file.asText())));
      }
      // As text, so that the order of keys counts.
      assertThat(json.readTree(layers.root().toJson()))
          .as("%s", layers)
          .hasToString(stack.get("expected").toString());
      assertThat(Layers.of(layers.flatten()).root()).isEqualTo(layers.root());
    }
  }

  @Test
  void typedValuesKnowTheirFileLineAndColumn() {
    Path values = helm.resolve("prometheus/values.yaml");
    Path override = helm.resolve("prometheus/ci/05-server-deployment-values.yaml");
    Chart chart = HelmTest_ChartBinder.load(Layers.of(Layer.file(values), Layer.file(override)));
    var origins = HelmTest_ChartBinder.origins(chart).server();

    assertThat(chart.server().retention()).hasDays(15);
    assertThat(origins.retention()).hasToString(values + ":802:14");
    assertThat(chart.server().global())
        .isEqualTo(new Chart.Global(Duration.ofMinutes(1), Map.of("cluster", "ci")));
    assertThat(origins.global().scrapeInterval()).hasToString(values + ":275:22");
    assertThat(chart.server().persistentVolume().size()).isEqualTo(DataSize.parse("2GiB"));
    assertThat(origins.persistentVolume().size()).hasToString(override + ":30:11");
    assertThat(origins.persistentVolume().size().overridden())
        .map(Origin::toString)
        .containsExactly(values + ":567:11");
    assertThat(origins.extraArgs().get("query.timeout")).hasToString(override + ":21:20");
  }
}
