package dev.lamina.benchmarks;

import dev.lamina.benchmarks.contenders.Contender;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Runs the measurements and prints their table. Arguments pick some of: cold, cds, warm, large,
 * chain, getter, size, heap, site, helm, etcd.
 */
public final class Measure {
  private final List<String> table = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private Measure() {}

  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    Agreement.check();
    Measure measure = new Measure();
    for (String part :
        args.length > 0
            ? List.of(args)
            : List.of(
                "cold", "cds", "warm", "large", "chain", "getter", "size", "heap", "site", "helm",
                "etcd")) {
      measure.run(part);
    }
    System.out.println(
        "\n| measure | "
            + String.join(" | ", Contender.NAMES)
            + " |\n|---|"
            + "--:|".repeat(Contender.NAMES.size()));
    measure.table.forEach(System.out::println);
    measure.notes.forEach(note -> System.out.println("\n" + note));
  }

  private void run(String part) throws IOException, InterruptedException, RunnerException {
    switch (part) {
      case "cold" -> row("cold start to all values read, ms", ColdStart.measure());
      case "cds" -> row("the same with an AppCDS archive, ms", ColdStart.measureWithArchives());
      case "warm" -> {
        row("warm parse, merge and load, µs", scores(jmh("Warm.load", TimeUnit.MICROSECONDS)));
        row(
            "overlay, then read 10 values, µs",
            scores(jmh("Warm.overlayTen", TimeUnit.MICROSECONDS)));
        row(
            "overlay, then check and read everything, µs",
            scores(jmh("Warm.overlayAll", TimeUnit.MICROSECONDS)));
      }
      case "large" -> {
        row(
            "load 10,000 keys, ms",
            scores(jmh("Large.load", TimeUnit.MILLISECONDS).param("keys", "10000")));
        // SmallRye's time grows faster than the file, and its runs would take many minutes.
        row(
            "load 100,000 keys, ms",
            scores(
                jmh("Large.load", TimeUnit.MILLISECONDS)
                    .param("keys", "100000")
                    .param(
                        "contender",
                        "floor",
                        "Lightbend",
                        "Spring",
                        "Jackson",
                        "Lamina",
                        "Lamina-full")));
      }
      case "getter" -> {
        for (RunResult result :
            new Runner(jmh("Getter", TimeUnit.NANOSECONDS).addProfiler(GCProfiler.class).build())
                .run()) {
          note(
              "%s: %.2f ns, %.4f bytes a call",
              result.getPrimaryResult().getLabel(),
              result.getPrimaryResult().getScore(),
              Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                  .getScore());
        }
      }
      case "size" ->
          row(
              "runtime jars, kB",
              Contender.NAMES.stream().collect(Collectors.toMap(name -> name, Jars::kilobytes)));
      case "heap" -> note("retained by each of 10,000 overlays: %.0f bytes", Retention.measure());
      case "chain" -> chain();
      case "site" -> site();
      case "helm" -> helm();
      case "etcd" -> etcd();
      default -> throw new IllegalArgumentException("there is no measurement called " + part);
    }
  }

  private void chain() throws RunnerException {
    Map<String, Double> millis =
        medians(jmh("Chain", TimeUnit.MILLISECONDS), run -> run.getParam("length"));
    double shorter = Objects.requireNonNull(millis.get("1000"));
    double longer = Objects.requireNonNull(millis.get("10000"));
    note(
        "add a layer and read a value, 1,000 times: %.3f ms; 10,000 times: %.3f ms (%.1f times)",
        shorter, longer, longer / shorter);
  }

  private void helm() throws RunnerException {
    if (Files.isDirectory(Helm.folder())) {
      medians(jmh("Helm", TimeUnit.MICROSECONDS), run -> run.getBenchmark().replaceAll(".*\\.", ""))
          .forEach((reader, micros) -> note("all Helm files, read by %s: %.0f µs", reader, micros));
    } else {
      notes.add("Helm was not measured: -Dlamina.corpus names no folder that holds helm");
    }
  }

  private void site() throws IOException, RunnerException {
    if (Files.isDirectory(Site.folder())) {
      RunResult result = new Runner(jmh("Site", TimeUnit.MILLISECONDS).build()).runSingle();
      note(
          "all %d pages of the site: %.1f ms",
          Site.pages().size(), result.getPrimaryResult().getScore());
    } else {
      notes.add(
          "the site was not measured: -Dlamina.corpus names no folder that holds quarto-site");
    }
  }

  /** In a process of its own, since jetcd's jars would change how the peers log and start. */
  private void etcd() throws IOException, InterruptedException {
    Path jar = Path.of(System.getProperty("benchmarks.jar"));
    String classPath =
        jar + File.pathSeparator + Files.readString(jar.resolveSibling("etcd.classpath")).strip();
    Process fleet =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dslf4j.internal.verbosity=ERROR",
                "-cp",
                classPath,
                "dev.lamina.benchmarks.Fleet")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    notes.add(new String(fleet.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip());
    if (fleet.waitFor() != 0) {
      throw new IllegalStateException("the measurement of etcd failed");
    }
  }

  private static ChainedOptionsBuilder jmh(String benchmark, TimeUnit unit) {
    return new OptionsBuilder()
        .include("benchmarks." + benchmark)
        .mode(Mode.AverageTime)
        .timeUnit(unit)
        .forks(1)
        .warmupIterations(6)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(5)
        .measurementTime(TimeValue.seconds(1))
        .jvmArgsAppend("-Xms2g", "-Xmx2g")
        .shouldFailOnError(true);
  }

  private static Map<String, Double> scores(ChainedOptionsBuilder options) throws RunnerException {
    return medians(options, run -> run.getParam("contender"));
  }

  /** The median iteration, which one disturbed second does not move. */
  private static Map<String, Double> medians(
      ChainedOptionsBuilder options, Function<BenchmarkParams, String> label)
      throws RunnerException {
    Map<String, Double> scores = new TreeMap<>();
    for (RunResult result : new Runner(options.build()).run()) {
      scores.put(
          label.apply(result.getParams()),
          result.getPrimaryResult().getStatistics().getPercentile(50));
    }
    return scores;
  }

  private void row(String title, Map<String, Double> scores) {
    table.add(
        Contender.NAMES.stream()
            .map(scores::get)
            .map(Measure::figure)
            .collect(Collectors.joining(" | ", "| " + title + " | ", " |")));
  }

  private static String figure(@Nullable Double score) {
    return score == null
        ? "not run"
        : String.format(Locale.ROOT, score < 10 ? "%.2f" : score < 100 ? "%.1f" : "%.0f", score);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void note(String format, Object... values) {
    notes.add(String.format(Locale.ROOT, format, values));
  }
}
