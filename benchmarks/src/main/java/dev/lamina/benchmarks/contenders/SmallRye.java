package dev.lamina.benchmarks.contenders;

import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

/**
 * SmallRye Config with a mapping interface, fed through SnakeYAML, without its default sources and
 * interceptors.
 */
final class SmallRye implements Contender {
  static Map<String, Object> readYaml(String yaml) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    return new Yaml(options).load(yaml);
  }

  private static List<ConfigSource> sources(List<String> layers) {
    List<ConfigSource> sources = new ArrayList<>();
    for (String layer : layers) {
      Map<String, String> flat = new HashMap<>();
      flatten("", readYaml(layer), flat);
      sources.add(new PropertiesConfigSource(flat, "layer", 100 + sources.size()));
    }
    return sources;
  }

  private static void flatten(String prefix, Map<?, ?> map, Map<String, String> into) {
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (entry.getValue() instanceof Map<?, ?> inner) {
        flatten(prefix + entry.getKey() + ".", inner, into);
      } else if (entry.getValue() instanceof List<?> items) {
        into.put(prefix + entry.getKey(), String.join(",", items.toArray(new String[0])));
      } else {
        into.put(prefix + entry.getKey(), entry.getValue().toString());
      }
    }
  }

  private static Schema bind(List<ConfigSource> sources) {
    return new SmallRyeConfigBuilder()
        .withSources(sources)
        .withMapping(Schema.class)
        .build()
        .getConfigMapping(Schema.class);
  }

  @Override
  public void load(List<String> layers, Sink sink) {
    SchemaValues.readAll(bind(sources(layers)), sink);
  }

  @Override
  public Overlay prepare(List<String> base, String overlay) {
    List<String> texts = new ArrayList<>(base);
    texts.add(overlay);
    List<ConfigSource> sources = sources(texts);
    return new Overlay() {
      @Override
      public void readTen(Sink sink) {
        SmallRyeConfig config = new SmallRyeConfigBuilder().withSources(sources).build();
        sink.text(config.getValue("name", String.class));
        sink.text(config.getValue("server.context-path", String.class));
        sink.text(config.getValue("database.schema", String.class));
        sink.number(config.getValue("database.pool.max", Integer.class));
        sink.number(config.getValue("cache.entries", Integer.class));
        sink.number(config.getValue("workers", Integer.class));
        sink.number(config.getValue("server.port", Integer.class));
        sink.text(config.getValue("database.url", String.class));
        sink.text(config.getValue("logging.format", String.class));
        sink.flag(config.getValue("security.enabled", Boolean.class));
      }

      @Override
      public void readAll(Sink sink) {
        SchemaValues.readAll(bind(sources), sink);
      }
    };
  }
}
