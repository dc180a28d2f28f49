package dev.lamina.internal.format.document;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.read.BuiltInFormat;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.LayerReader;
import dev.lamina.internal.read.ReadOptions;
import dev.lamina.internal.read.TextFormat;
import dev.lamina.internal.sourcemap.Sidecars;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds documents, and looks into the trees that are read from them. */
final class DocumentFixtures {
  private DocumentFixtures() {}

  static Tree parse(String name, String text) {
    return read(Content.of(name, text), Bounds.DEFAULT);
  }

  static Tree read(Path file) {
    return read(Content.of(file), Bounds.DEFAULT);
  }

  static Tree read(Content content, Bounds bounds) {
    return LayerReader.read(
        content,
        TextFormat.find(content.name(), BuiltInFormat.SCRIPT),
        new ReadOptions(bounds, null, new Sidecars(null)));
  }

  static List<String> keys(Tree tree) {
    return ((MapNode) tree.root()).entries().stream().map(Entry::key).toList();
  }

  static SourceInfo sourceOf(Tree tree, String... path) {
    Node node = tree.root();
    for (String key : path) {
      node =
          ((MapNode) node)
              .entries().stream()
                  .filter(entry -> entry.key().equals(key))
                  .findFirst()
                  .orElseThrow()
                  .value();
    }
    return node.source();
  }

  static Diagnostic errorOf(Runnable action) {
    return catchThrowableOfType(ConfigException.class, action::run).diagnostics().get(0);
  }

  /** A notebook of cells given as type, source, type, source. Cell n has the id "cn". */
  static String notebook(String... typesAndSources) {
    StringJoiner cells =
        new StringJoiner(",\n", "{\"cells\": [\n", "\n], \"metadata\": {}, \"nbformat\": 4}");
    for (int i = 0; i < typesAndSources.length; i += 2) {
      String lines =
          Stream.of(typesAndSources[i + 1].split("(?<=\n)"))
              .map(Escapes::json)
              .collect(Collectors.joining(", "));
      cells.add(
          "{\"cell_type\": \"%s\", \"id\": \"c%s\", \"source\": [%s]}"
              .formatted(typesAndSources[i], i / 2 + 1, lines));
    }
    return cells.toString();
  }

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
