package dev.lamina.internal.read;

import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceText;
import dev.lamina.spi.LayerWriter;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the places that a {@link TreeWriter} is given into the inputs and offsets of nodes. */
final class WrittenPlaces {
  private record InFile(SourceText file, Input.Kind kind) {}

  private final Input layer;
  private final List<Input> inputs = new ArrayList<>();
  private final Map<SourceText, @Nullable Path> folders = new HashMap<>();
  private final Map<InFile, Input> ofFiles = new HashMap<>();
  private final Map<Input.Kind, Input> ofKinds = new EnumMap<>(Input.Kind.class);
  private LayerWriter.@Nullable Dialect dialect;

  WrittenPlaces(Input layer) {
    this.layer = layer;
    inputs.add(layer);
  }

  List<Input> inputs() {
    return List.copyOf(inputs);
  }

  /** Says what the relative paths in a file start from. */
  void locate(SourceText file, @Nullable Path path) {
    folders.put(file, path == null ? null : path.toAbsolutePath().getParent());
  }

  /** A text that Lamina did not read itself is the file that it is named for, if there is one. */
  private @Nullable Path folderOf(SourceText file) {
    if (!folders.containsKey(file)) {
      File named = new File(file.name());
      locate(file, named.isFile() ? named.toPath() : null);
    }
    return folders.get(file);
  }

  void speak(LayerWriter.Dialect other) {
    dialect = other;
    ofFiles.clear();
    ofKinds.clear();
  }

  Input mount() {
    return ofKind(Input.Kind.MOUNT);
  }

  /** A null at the place, for other nodes to be built at. */
  Node of(SourceInfo place, Input.Kind kind) {
    if (place instanceof SourceInfo.FileSpan span) {
      Input file =
          ofFiles.computeIfAbsent(
              new InFile(span.source(), kind),
              key ->
                  add(
                      kind,
                      new SourceInfo.FileSpan(span.source(), 0, span.source().text().length()),
                      folderOf(span.source())));
      return new NullNode(file, span.start(), span.end(), false);
    }
    // Messages call a variable or an argument by its own name.
    String spelling =
        place instanceof SourceInfo.Provenance from
                && kind != Input.Kind.FILE
                && (kind != Input.Kind.PROPERTIES || isOfTheProcess(from))
            ? from.name()
            : null;
    return new NullNode(ofKind(kind).part(spelling, place), 0, place.length(), false);
  }

  private static boolean isOfTheProcess(SourceInfo.Provenance place) {
    return switch (place.kind()) {
      case ENVIRONMENT, ARGUMENT, SYSTEM_PROPERTY -> true;
      default -> false;
    };
  }

  private Input ofKind(Input.Kind kind) {
    return ofKinds.computeIfAbsent(kind, key -> add(kind, layer.source(), layer.folder()));
  }

  private Input add(Input.Kind kind, SourceInfo source, @Nullable Path folder) {
    Input input = new Input(layer.layer(), kind, source, folder).in(dialect);
    inputs.add(input);
    return input;
  }
}
