package dev.lamina.benchmarks;

import dev.lamina.benchmarks.contenders.Contender;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Loading a large file. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Large {
  @Param({"floor", "Lightbend", "SmallRye", "Spring", "Jackson", "Lamina", "Lamina-full"})
  public String contender;

  @Param({"10000", "100000"})
  public int keys;

  private Contender library;
  private List<String> layers;

  @Setup
  public void prepare() {
    library = Contender.named(contender);
    layers = Workload.large(library, keys);
  }

  @Benchmark
  public void load(Blackhole hole) {
    library.load(layers, new Swallow(hole));
  }
}
