package dev.lamina.benchmarks;

import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.benchmarks.contenders.Contender;
import dev.lamina.benchmarks.contenders.Lamina;
import dev.lamina.benchmarks.contenders.SchemaBinder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Adds one layer after another, and reads after each a value that it sets. */
@State(Scope.Thread)
public class Chain {
  @Param({"1000", "10000"})
  public int length;

  private final Layers base = Lamina.parse(Workload.layers(Contender.named("Lamina")));
  private final Layer layer = Layer.parse("port.yaml", "server:\n  port: 80\n", Format.YAML);

  @Benchmark
  public void grow(Blackhole hole) {
    Layers layers = base;
    for (int i = 0; i < length; i++) {
      layers = layers.with(layer);
      hole.consume(SchemaBinder.bind(layers).server().port());
    }
  }
}
