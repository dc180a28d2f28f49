package dev.lamina.benchmarks;

import dev.lamina.benchmarks.contenders.Contender;
import org.openjdk.jmh.infra.Blackhole;

/** Hands what is read to JMH, so that no read is optimised away. */
record Swallow(Blackhole hole) implements Contender.Sink {
  @Override
  public void text(Object value) {
    hole.consume(value);
  }

  @Override
  public void number(double value) {
    hole.consume(value);
  }

  @Override
  public void flag(boolean value) {
    hole.consume(value);
  }
}
