package dev.lamina.cli;

import dev.lamina.Binder;
import dev.lamina.ConfigValue;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how files are read, and the reading itself. */
final class LayerOptions {
  /** Faults that a file which could not be read might have put right. */
  private static final Set<String> NEED_EVERY_LAYER = Set.of("missing-value", "check-failed");

  @Option(
      names = "--schema",
      paramLabel = "CLASS",
      description = "Apply the policies, types and secrets of this schema or generated binder.")
  @Nullable String schema;

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "The folders and jars that hold the schema, as for java -cp.")
  @Nullable String classpath;

  @Option(
      names = "--env",
      paramLabel = "PREFIX",
      description = "Put the environment variables that start with PREFIX_ on top.")
  @Nullable String prefix;

  private final Terminal terminal;
  private final Map<String, String> environment;

  LayerOptions(Terminal terminal, Map<String, String> environment) {
    this.terminal = terminal;
    this.environment = environment;
  }

  /**
   * Reads and merges the layers, and reports all their faults.
   *
   * @return the result, even if it has faults; empty if a layer could not be read
   */
  Optional<ConfigValue> merge(List<Path> files) {
    Binder<?> binder = binder();
    List<Supplier<Layer>> readers = new ArrayList<>();
    files.forEach(file -> readers.add(() -> Layer.file(file)));
    Optional.ofNullable(prefix).ifPresent(name -> readers.add(() -> Layer.env(name, environment)));

    Layers layers = Layers.of();
    Set<Diagnostic> found = new LinkedHashSet<>();
    for (Supplier<Layer> reader : readers) {
      try {
        layers = layers.with(reader.get());
      } catch (ConfigException e) {
        found.addAll(e.diagnostics());
      }
    }
    boolean complete = found.isEmpty();
    for (Diagnostic fault : binder == null ? faults(layers) : binder.check(layers)) {
      if (complete || !NEED_EVERY_LAYER.contains(fault.code())) {
        found.add(fault);
      }
    }
    found.forEach(terminal::report);
    return complete
        ? Optional.of(binder == null ? layers.root() : binder.view(layers))
        : Optional.empty();
  }

  boolean hasSchema() {
    return schema != null;
  }

  private @Nullable Binder<?> binder() {
    if (schema == null && classpath != null) {
      throw CommandMessages.classpathWithoutSchema();
    }
    return schema == null ? null : Binders.find(schema, Binders.loader(classpath));
  }

  private static List<Diagnostic> faults(Layers layers) {
    List<Diagnostic> found = new ArrayList<>(layers.warnings());
    visit(layers.root(), found);
    return found;
  }

  /** The view is lazy, so a fault in merging shows only where a value is read. */
  private static void visit(ConfigValue value, List<Diagnostic> found) {
    try {
      value.keys().forEach(key -> visit(value.get(key), found));
      value.items().forEach(item -> visit(item, found));
    } catch (ConfigException e) {
      found.addAll(e.diagnostics());
    }
  }
}
