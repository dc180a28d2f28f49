package dev.lamina.benchmarks.contenders;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyCaching;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.io.ByteArrayResource;

/** Spring Boot's Binder with its own YAML loader, and no application context. */
final class Spring implements Contender {
  /** Highest first, as Spring wants them. */
  private static List<ConfigurationPropertySource> sources(List<String> layers) {
    List<ConfigurationPropertySource> sources = new ArrayList<>();
    try {
      for (String layer : layers) {
        ByteArrayResource resource = new ByteArrayResource(layer.getBytes(StandardCharsets.UTF_8));
        sources.add(
            0,
            ConfigurationPropertySource.from(
                new YamlPropertySourceLoader().load("layer", resource).get(0)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ConfigurationPropertyCaching.get(sources).enable();
    return sources;
  }

  @Override
  public void load(List<String> layers, Sink sink) {
    new Binder(sources(layers)).bind("", Settings.class).get().readAll(sink);
  }

  @Override
  public Overlay prepare(List<String> base, String overlay) {
    List<String> texts = new ArrayList<>(base);
    texts.add(overlay);
    List<ConfigurationPropertySource> sources = sources(texts);
    return new Overlay() {
      @Override
      public void readTen(Sink sink) {
        Binder binder = new Binder(sources);
        sink.text(binder.bind("name", String.class).get());
        sink.text(binder.bind("server.context-path", String.class).get());
        sink.text(binder.bind("database.schema", String.class).get());
        sink.number(binder.bind("database.pool.max", Integer.class).get());
        sink.number(binder.bind("cache.entries", Integer.class).get());
        sink.number(binder.bind("workers", Integer.class).get());
        sink.number(binder.bind("server.port", Integer.class).get());
        sink.text(binder.bind("database.url", String.class).get());
        sink.text(binder.bind("logging.format", String.class).get());
        sink.flag(binder.bind("security.enabled", Boolean.class).get());
      }

      @Override
      public void readAll(Sink sink) {
        new Binder(sources).bind("", Settings.class).get().readAll(sink);
      }
    };
  }
}
