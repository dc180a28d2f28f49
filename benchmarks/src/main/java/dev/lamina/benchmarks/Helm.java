package dev.lamina.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import dev.lamina.Format;
import dev.lamina.Layer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.yaml.snakeyaml.Yaml;

/** Parses the values files of a real Helm chart into trees. Only Lamina's keep their origins. */
@State(Scope.Thread)
public class Helm {
  private final List<String> texts = new ArrayList<>();
  private final ObjectMapper mapper = new ObjectMapper(new YAMLFactory());
  private final Yaml yaml = new Yaml();

  static Path folder() {
    return Path.of(System.getProperty("lamina.corpus", ""), "helm");
  }

  @Setup
  public void readFiles() throws IOException {
    try (Stream<Path> files = Files.walk(folder())) {
      for (Path file : files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
        texts.add(Files.readString(file));
      }
    }
  }

  @Benchmark
  public void lamina(Blackhole hole) {
    texts.forEach(text -> hole.consume(Layer.parse("values.yaml", text, Format.YAML)));
  }

  @Benchmark
  public void jackson(Blackhole hole) throws IOException {
    for (String text : texts) {
      hole.consume(mapper.readTree(text));
    }
  }

  @Benchmark
  public void snakeYaml(Blackhole hole) {
    texts.forEach(text -> hole.consume(yaml.<Object>load(text)));
  }
}
