package dev.lamina.benchmarks;

import dev.lamina.benchmarks.contenders.Contender;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Loading and overlaying in a warm JVM. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Warm {
  @Param({"floor", "Lightbend", "SmallRye", "Spring", "Jackson", "Lamina", "Lamina-full"})
  public String contender;

  private Contender library;
  private List<String> layers;
  private Contender.Overlay overlay;

  @Setup
  public void prepare() {
    library = Contender.named(contender);
    layers = Workload.layers(library);
    overlay = library.prepare(layers, Workload.overlay(library));
  }

  @Benchmark
  public void load(Blackhole hole) {
    library.load(layers, new Swallow(hole));
  }

  @Benchmark
  public void overlayTen(Blackhole hole) {
    overlay.readTen(new Swallow(hole));
  }

  @Benchmark
  public void overlayAll(Blackhole hole) {
    overlay.readAll(new Swallow(hole));
  }
}
