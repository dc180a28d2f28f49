package dev.lamina.benchmarks;

import dev.lamina.benchmarks.contenders.Contender;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Holds every contender to the floor's values, so that none wins by doing less. */
final class Agreement {
  private Agreement() {}

  static void check() {
    List<String> expected = values(Contender.named("floor"));
    for (String name : Contender.NAMES) {
      List<String> actual = values(Contender.named(name));
      if (!actual.equals(expected)) {
        throw new IllegalStateException(
            name + " reads\n" + actual + "\nand the floor\n" + expected);
      }
    }
  }

  private static List<String> values(Contender contender) {
    Contender.Overlay overlay =
        contender.prepare(Workload.layers(contender), Workload.overlay(contender));
    return List.of(
        sorted(sink -> contender.load(Workload.layers(contender), sink)),
        sorted(sink -> contender.load(Workload.large(contender, 60), sink)),
        sorted(overlay::readTen),
        sorted(overlay::readAll));
  }

  /** Sorted, since some contenders do not keep the order of a map's keys. */
  private static String sorted(Consumer<Contender.Sink> reader) {
    List<String> values = new ArrayList<>();
    reader.accept(
        new Contender.Sink() {
          @Override
          public void text(Object value) {
            values.add((value instanceof Map<?, ?> map ? new TreeMap<>(map) : value).toString());
          }

          @Override
          public void number(double value) {
            values.add(Double.toString(value));
          }

          @Override
          public void flag(boolean value) {
            values.add(Boolean.toString(value));
          }
        });
    Collections.sort(values);
    return values.toString();
  }
}
