package dev.lamina.benchmarks.contenders;

import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import java.nio.file.Path;
import java.util.List;

/** Lamina, through its generated binder. */
public final class Lamina implements Contender {
  private final String header;

  public Lamina() {
    this("");
  }

  private Lamina(String header) {
    this.header = header;
  }

  /**
   * With a directive in each file, which the shortcut for simple YAML leaves to the full parser.
   */
  static Contender withFullParser() {
    return new Lamina("%YAML 1.2\n---\n");
  }

  @Override
  public String translate(String yaml) {
    return header + yaml;
  }

  public static Layers parse(List<String> texts) {
    Layer[] layers = new Layer[texts.size()];
    for (int i = 0; i < layers.length; i++) {
      layers[i] = Layer.parse("layer.yaml", texts.get(i), Format.YAML);
    }
    return Layers.of(layers);
  }

  @Override
  public void start(List<Path> files, Sink sink) {
    LayersBuilder layers = Layers.builder();
    for (Path file : files) {
      layers.file(file);
    }
    SchemaValues.readAll(SchemaBinder.loadOrExit(layers.env("ORDERS").args(new String[0])), sink);
  }

  @Override
  public void load(List<String> layers, Sink sink) {
    SchemaValues.readAll(SchemaBinder.load(parse(layers)), sink);
  }

  @Override
  public Overlay prepare(List<String> baseTexts, String overlayText) {
    Layers base = parse(baseTexts);
    Layer overlay = Layer.parse("overlay.yaml", overlayText, Format.YAML);
    SchemaBinder.load(base);
    return new Overlay() {
      @Override
      public void readTen(Sink sink) {
        Schema config = SchemaBinder.bind(base.with(overlay));
        sink.text(config.name());
        sink.text(config.server().contextPath());
        sink.text(config.database().schema());
        sink.number(config.database().pool().max());
        sink.number(config.cache().entries());
        sink.number(config.workers());
        sink.number(config.server().port());
        sink.text(config.database().url());
        sink.text(config.logging().format());
        sink.flag(config.security().enabled());
      }

      @Override
      public void readAll(Sink sink) {
        SchemaValues.readAll(SchemaBinder.load(base.with(overlay)), sink);
      }
    };
  }
}
