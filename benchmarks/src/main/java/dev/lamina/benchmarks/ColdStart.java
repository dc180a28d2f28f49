package dev.lamina.benchmarks;

import dev.lamina.benchmarks.contenders.Contender;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Times whole processes, from launch to exit, with default JVM flags. The contenders take turns, so
 * that drift hits all alike.
 */
final class ColdStart {
  private static final int ROUNDS = 101;

  private ColdStart() {}

  /** The median for each contender, in milliseconds. */
  static Map<String, Double> measure() throws IOException, InterruptedException {
    Map<String, List<String>> commands = new LinkedHashMap<>();
    for (String name : Contender.NAMES) {
      commands.put(name, command(name));
    }
    return medians(commands);
  }

  /** The same, after one run of each has put the classes that it loads into an archive. */
  static Map<String, Double> measureWithArchives() throws IOException, InterruptedException {
    Map<String, List<String>> commands = new LinkedHashMap<>();
    for (String name : Contender.NAMES) {
      Path archive = Files.createTempFile("lamina-cold", ".jsa");
      archive.toFile().deleteOnExit();
      List<String> command = command(name);
      new ProcessBuilder(withOptions(command, "-XX:ArchiveClassesAtExit=" + archive))
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.INHERIT)
          .start()
          .waitFor();
      // Without -Xshare:on, the JVM would pass over an archive that it cannot use.
      commands.put(name, withOptions(command, "-Xshare:on", "-XX:SharedArchiveFile=" + archive));
    }
    return medians(commands);
  }

  private static List<String> withOptions(List<String> command, String... jvmOptions) {
    List<String> longer = new ArrayList<>(command);
    longer.addAll(1, List.of(jvmOptions));
    return longer;
  }

  private static Map<String, Double> medians(Map<String, List<String>> commands)
      throws IOException, InterruptedException {
    Map<String, List<Double>> times = new HashMap<>();
    Set<String> outputs = new HashSet<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Map.Entry<String, List<String>> command : commands.entrySet()) {
        long start = System.nanoTime();
        Process process =
            new ProcessBuilder(command.getValue())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        outputs.add(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        if (process.waitFor() != 0 || outputs.size() > 1) {
          throw new IllegalStateException(
              command.getKey() + " failed, or read another number of values: " + outputs);
        }
        times
            .computeIfAbsent(command.getKey(), name -> new ArrayList<>())
            .add((System.nanoTime() - start) / 1e6);
      }
    }
    Map<String, Double> medians = new HashMap<>();
    times.forEach((name, all) -> medians.put(name, all.stream().sorted().toList().get(ROUNDS / 2)));
    return medians;
  }

  private static List<String> command(String name) throws IOException {
    // From a jar, as an app would be: classes in a folder load at another speed.
    List<Path> jars = new ArrayList<>(List.of(Path.of(System.getProperty("benchmarks.jar"))));
    jars.addAll(Jars.of(name));
    String classPath =
        jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath,
                ColdMain.class.getName(),
                name));
    for (String layer : Workload.layers(Contender.named(name))) {
      Path file =
          Files.writeString(
              Files.createTempFile("lamina-cold", Contender.named(name).extension()), layer);
      file.toFile().deleteOnExit();
      command.add(file.toString());
    }
    return command;
  }
}
