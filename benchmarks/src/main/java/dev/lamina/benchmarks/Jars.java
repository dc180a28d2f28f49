package dev.lamina.benchmarks;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Picks each contender's own jars from this process's class path. */
final class Jars {
  private Jars() {}

  static List<Path> of(String contender) {
    return matching(
        switch (contender) {
          case "floor" -> "snakeyaml-engine";
          case "Lightbend" -> "config";
          case "SmallRye" -> "smallrye-.*|microprofile-.*|jakarta.*|jboss-.*|asm|snakeyaml";
          case "Spring" -> "spring-.*|micrometer-.*|snakeyaml";
          case "Jackson" -> "jackson-.*|snakeyaml";
          case "Lamina", "Lamina-full" -> "lamina-runtime|lamina-annotations|snakeyaml-engine";
          default -> throw new IllegalArgumentException(contender);
        });
  }

  private static List<Path> matching(String artifacts) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path", ""))
        .map(Path::of)
        .filter(
            jar -> String.valueOf(jar.getFileName()).matches("(" + artifacts + ")-[0-9].*\\.jar"))
        .toList();
  }

  static double kilobytes(String contender) {
    return of(contender).stream().mapToLong(jar -> jar.toFile().length()).sum() / 1000.0;
  }
}
