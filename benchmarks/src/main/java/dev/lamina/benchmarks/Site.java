package dev.lamina.benchmarks;

import dev.lamina.Layer;
import dev.lamina.Layers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Every page of a real site: reads the page's file, lays it over its folders' settings, and writes
 * the whole result as JSON.
 */
@State(Scope.Thread)
public class Site {
  private final Map<Path, Layers> pages = new LinkedHashMap<>();

  static Path folder() {
    return Path.of(System.getProperty("lamina.corpus", ""), "quarto-site");
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(folder())) {
      return files.filter(file -> file.toString().endsWith(".qmd")).sorted().toList();
    }
  }

  @Setup
  public void readSharedFiles() throws IOException {
    Layers project = Layers.of(Layer.file(folder().resolve("_quarto.yml")));
    for (Path page : pages()) {
      pages.put(
          page, project.with(Layers.builder().hierarchy(folder(), page, "_metadata.yml").build()));
    }
  }

  @Benchmark
  public void everyPage(Blackhole hole) {
    pages.forEach((page, shared) -> hole.consume(shared.with(Layer.file(page)).root().toJson()));
  }
}
