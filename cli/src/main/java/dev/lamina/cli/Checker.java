package dev.lamina.cli;

import dev.lamina.Binder;
import dev.lamina.ConfigValue;
import dev.lamina.Layers;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.report.Gaps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds all the faults of a stack of files, with a schema or without one.
 *
 * @param partial whether a deployment will supply what is missing
 */
record Checker(@Nullable Binder<?> binder, boolean partial, Function<List<Path>, Layers> reader) {
  /** The root is empty if a layer could not be read. */
  record Outcome(Optional<ConfigValue> root, List<Diagnostic> faults) {}

  Outcome check(List<Path> files) {
    Layers layers;
    try {
      layers = reader.apply(files);
    } catch (ConfigException e) {
      return new Outcome(
          Optional.empty(),
          Stream.concat(e.diagnostics().stream(), faultsOfTheRest(files)).distinct().toList());
    }
    List<Diagnostic> faults = faults(layers);
    return new Outcome(Optional.of(binder == null ? layers.root() : binder.view(layers)), faults);
  }

  /** Leaves out the faults that a file which could not be read might have put right. */
  private Stream<Diagnostic> faultsOfTheRest(List<Path> files) {
    // A pipe cannot be read a second time.
    List<Path> readable =
        files.stream()
            .filter(file -> Files.isRegularFile(file) || Files.isDirectory(file))
            .filter(file -> tryReading(List.of(file)).isPresent())
            .toList();
    return tryReading(readable).stream()
        .flatMap(layers -> faults(layers).stream())
        .filter(fault -> !Gaps.isGap(fault) && !fault.code().equals("check-failed"));
  }

  private Optional<Layers> tryReading(List<Path> files) {
    try {
      return Optional.of(reader.apply(files));
    } catch (ConfigException alreadyFound) {
      return Optional.empty();
    }
  }

  private List<Diagnostic> faults(Layers layers) {
    if (binder != null) {
      return partial ? binder.checkPartial(layers) : binder.check(layers);
    }
    List<Diagnostic> found = new ArrayList<>(layers.warnings());
    visit(layers.root(), found);
    return found.stream().filter(fault -> !(partial && Gaps.isGap(fault))).distinct().toList();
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
