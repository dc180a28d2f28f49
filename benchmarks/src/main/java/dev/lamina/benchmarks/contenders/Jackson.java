package dev.lamina.benchmarks.contenders;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.LoaderOptions;

/** Jackson with one mapper: trees, merged by hand without deep copies, then bound to records. */
final class Jackson implements Contender {
  private final ObjectMapper mapper;

  Jackson() {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    mapper =
        new ObjectMapper(YAMLFactory.builder().loaderOptions(options).build())
            .setPropertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE);
  }

  private JsonNode merged(List<String> layers) {
    try {
      JsonNode merged = mapper.readTree(layers.get(0));
      for (String layer : layers.subList(1, layers.size())) {
        merged = merge(merged, mapper.readTree(layer));
      }
      return merged;
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonNode merge(JsonNode lower, JsonNode higher) {
    if (!(lower instanceof ObjectNode below) || !higher.isObject()) {
      return higher;
    }
    ObjectNode merged = mapper.createObjectNode().setAll(below);
    for (Map.Entry<String, JsonNode> entry : higher.properties()) {
      merged.set(entry.getKey(), merge(below.path(entry.getKey()), entry.getValue()));
    }
    return merged;
  }

  private Settings bind(JsonNode tree) {
    try {
      return mapper.treeToValue(tree, Settings.class);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void load(List<String> layers, Sink sink) {
    bind(merged(layers)).readAll(sink);
  }

  @Override
  public Overlay prepare(List<String> baseTexts, String overlayText) {
    JsonNode base = merged(baseTexts);
    JsonNode overlay = merged(List.of(overlayText));
    return new Overlay() {
      @Override
      public void readTen(Sink sink) {
        JsonNode root = merge(base, overlay);
        sink.text(root.path("name").asText());
        sink.text(root.path("server").path("context-path").asText());
        sink.text(root.path("database").path("schema").asText());
        sink.number(root.path("database").path("pool").path("max").asInt());
        sink.number(root.path("cache").path("entries").asInt());
        sink.number(root.path("workers").asInt());
        sink.number(root.path("server").path("port").asInt());
        sink.text(root.path("database").path("url").asText());
        sink.text(root.path("logging").path("format").asText());
        sink.flag(root.path("security").path("enabled").asBoolean());
      }

      @Override
      public void readAll(Sink sink) {
        bind(merge(base, overlay)).readAll(sink);
      }
    };
  }
}
