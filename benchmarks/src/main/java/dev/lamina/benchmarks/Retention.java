package dev.lamina.benchmarks;

import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.benchmarks.contenders.Lamina;
import dev.lamina.benchmarks.contenders.SchemaBinder;
import java.lang.ref.Reference;
import java.util.Arrays;

/** The heap that live overlays on one base keep, their own layer aside. */
final class Retention {
  private static final int OVERLAYS = 10_000;

  private Retention() {}

  /**
   * Bytes for each overlay, loaded and checked in full. Each has a layer of its own, so the key
   * indexes kept with it count.
   */
  static double measure() {
    Layers base = Lamina.parse(Workload.layers(new Lamina()));
    String text = Workload.overlay(new Lamina());
    SchemaBinder.load(base);
    Layer[] layers = new Layer[OVERLAYS];
    Arrays.setAll(layers, i -> Layer.parse("tenant", text, Format.YAML));
    Object[] configs = new Object[OVERLAYS];
    long before = usedHeap();
    try {
      Arrays.setAll(configs, i -> SchemaBinder.load(base.with(layers[i])));
      return (usedHeap() - before) / (double) OVERLAYS;
    } finally {
      Reference.reachabilityFence(layers);
      Reference.reachabilityFence(configs);
    }
  }

  private static long usedHeap() {
    for (int i = 0; i < 3; i++) {
      System.gc();
    }
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
