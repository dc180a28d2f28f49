package dev.lamina.benchmarks;

import dev.lamina.benchmarks.contenders.Contender;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The process that {@link ColdStart} times: one contender reads the files and every value, once.
 */
public final class ColdMain implements Contender.Sink {
  private int values;

  private ColdMain() {}

  public static void main(String[] args) throws IOException {
    List<Path> files = new ArrayList<>();
    for (int i = 1; i < args.length; i++) {
      files.add(Path.of(args[i]));
    }
    ColdMain sink = new ColdMain();
    Contender.named(args[0]).start(files, sink);
    System.out.print(sink.values);
  }

  @Override
  public void text(Object value) {
    values++;
  }

  @Override
  public void number(double value) {
    values++;
  }

  @Override
  public void flag(boolean value) {
    values++;
  }
}
