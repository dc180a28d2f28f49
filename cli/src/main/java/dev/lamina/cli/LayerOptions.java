package dev.lamina.cli;

import dev.lamina.Binder;
import dev.lamina.ConfigValue;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.read.TextFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how files are read. Each stands for a call on the app's builder. */
final class LayerOptions {
  static final String FILES = "The layers, lowest first. A folder holds one file for each key.";

  @Option(
      names = "--schema",
      paramLabel = "CLASS",
      description = "Apply the policies, types and secrets of this schema or generated binder.")
  @Nullable String schema;

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "The folders and jars that hold the schema or a format, as for java -cp.")
  @Nullable String classpath;

  @Option(
      names = "--env",
      paramLabel = "PREFIX",
      description = "Put the environment variables that start with PREFIX_ on top.")
  @Nullable String prefix;

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      split = ",",
      description = "Turn on a profile's files, documents and keys. A later profile wins.")
  List<String> profiles = new ArrayList<>();

  // To picocli, "$$" is a dollar that starts no variable of its own.
  @Option(names = "--placeholders", description = "Expand $${NAME} from variables and other keys.")
  boolean placeholders;

  @Option(names = "--extends", description = "Load the files that an extends key names.")
  boolean followExtends;

  @Option(
      names = "--context",
      paramLabel = "FILE",
      description = "Supply this file's tables to << = $${name} in TOML. Repeatable.")
  List<Path> context = new ArrayList<>();

  private final Terminal terminal;
  private final Map<String, String> environment;

  /** So that a fault which both sides of a diff have is shown once. */
  private final Set<String> reported = new HashSet<>();

  private @Nullable ClassLoader loader;

  LayerOptions(Terminal terminal, Map<String, String> environment) {
    this.terminal = terminal;
    this.environment = environment;
  }

  /**
   * Reads and merges the layers, and reports all their faults.
   *
   * @param partial whether a deployment will supply what is missing
   * @return the result, even if it has faults; empty if a layer could not be read
   */
  Optional<ConfigValue> merge(List<Path> files, boolean partial) {
    ClassLoader previous = Thread.currentThread().getContextClassLoader();
    // That is where the library looks for formats.
    Thread.currentThread().setContextClassLoader(loader());
    try {
      Binder<?> binder = schema == null ? null : Binders.find(schema, loader());
      Checker.Outcome outcome = new Checker(binder, partial, reader(binder)).check(files);
      report(outcome.faults());
      return outcome.root();
    } finally {
      Thread.currentThread().setContextClassLoader(previous);
    }
  }

  boolean hasSchema() {
    return schema != null;
  }

  private ClassLoader loader() {
    if (loader == null) {
      loader = Binders.loader(classpath);
      if (schema == null && classpath != null && !Binders.addsFormats(loader)) {
        throw CommandMessages.classpathWithoutSchema();
      }
    }
    return loader;
  }

  private Function<List<Path>, Layers> reader(@Nullable Binder<?> binder) {
    Map<String, ConfigValue> tables = context.isEmpty() ? null : tables();
    return files -> {
      LayersBuilder builder = builder(files).profiles(profiles.toArray(String[]::new));
      Optional.ofNullable(prefix).ifPresent(builder::env);
      Optional.ofNullable(tables).ifPresent(builder::tomlContext);
      if (placeholders) {
        builder.placeholders();
      }
      if (followExtends) {
        builder.followExtends();
      }
      return binder == null ? builder.build() : binder.read(builder);
    };
  }

  /** As {@code ConfigValue}s, which keep their places in the context's files. */
  private Map<String, ConfigValue> tables() {
    Layers layers = builder(context).build();
    report(layers.warnings());
    ConfigValue root = layers.root();
    Map<String, ConfigValue> tables = new LinkedHashMap<>();
    root.keys().forEach(key -> tables.put(key, root.get(key)));
    return tables;
  }

  private LayersBuilder builder(List<Path> files) {
    LayersBuilder builder = Layers.builder().environment(environment);
    for (Path file : files) {
      if (Files.isDirectory(file)) {
        builder.keyPerFile(file);
      } else if (Files.notExists(file) && TextFormat.find(file.toString(), null) == null) {
        // Fails with unknown-format, which scripts rely on; the builder would say file-not-found.
        builder.source(unused -> Layer.file(file));
      } else {
        builder.file(file);
      }
    }
    return builder;
  }

  private void report(List<Diagnostic> faults) {
    faults.stream().filter(fault -> !reported.contains(fault.toJson())).forEach(terminal::report);
    faults.forEach(fault -> reported.add(fault.toJson()));
  }
}
