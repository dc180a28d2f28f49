package dev.lamina.benchmarks;

import dev.lamina.benchmarks.contenders.Lamina;
import dev.lamina.benchmarks.contenders.Schema;
import dev.lamina.benchmarks.contenders.SchemaBinder;
import dev.lamina.benchmarks.contenders.Settings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** An int getter after its first call, beside a record's accessor. */
@State(Scope.Thread)
@SuppressWarnings(
    "FieldCanBeFinal") // As plain fields, so that neither read is folded to a constant.
public class Getter {
  private Schema.Pool bound =
      SchemaBinder.load(Lamina.parse(Workload.layers(new Lamina()))).database().pool();
  private Settings.Pool plain =
      new Settings.Pool(bound.min(), bound.max(), bound.idleMillis(), bound.validate());

  @Benchmark
  public int lamina() {
    return bound.max();
  }

  @Benchmark
  public int record() {
    return plain.max();
  }
}
