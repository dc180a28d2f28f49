package dev.lamina.internal.format.toml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.Location;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads TOML for tests, and shows trees as plain values. */
final class TomlTrees {
  private TomlTrees() {}

  static Tree tree(String text, Bounds bounds, MapNode context) {
    return TomlReader.read(
        Reading.of(new SourceText("app.toml", text), Input.Kind.FILE, null, bounds), context);
  }

  static MapNode read(String text) {
    return (MapNode) tree(text, Bounds.DEFAULT, null).root();
  }

  static List<Diagnostic> errors(String text) {
    return assertThrows(ConfigException.class, () -> read(text)).diagnostics();
  }

  static Diagnostic error(String text) {
    List<Diagnostic> errors = errors(text);
    assertThat(errors).hasSize(1);
    return errors.get(0);
  }

  /** The entry at a path of keys, in which a number picks a list's item. */
  static Entry entry(Node root, String path) {
    Node node = root;
    Entry entry = null;
    for (String key : path.split("\\.", -1)) {
      if (node instanceof ListNode list) {
        node = list.items().get(Integer.parseInt(key));
      } else {
        entry =
            ((MapNode) node)
                .entries().stream().filter(e -> e.key().equals(key)).findFirst().orElseThrow();
        node = entry.value();
      }
    }
    return entry;
  }

  static Node at(Node root, String path) {
    return entry(root, path).value();
  }

  /** Maps, lists and the text of scalars. */
  static Object plain(Node node) {
    if (node instanceof MapNode map) {
      Map<String, Object> values = new LinkedHashMap<>();
      map.entries().forEach(e -> assertThat(values.put(e.key(), plain(e.value()))).isNull());
      return values;
    }
    return node instanceof ListNode list
        ? list.items().stream()
            .map(TomlTrees::plain)
            .collect(Collectors.toCollection(ArrayList::new))
        : ((ScalarNode) node).text();
  }

  static String show(String text, String path) {
    return plain(at(read(text), path)).toString();
  }

  static String place(SourceInfo source) {
    Location at = source.location().orElseThrow();
    return at.line() + ":" + at.column();
  }

  /** The error's own place, then the related ones. */
  static List<String> places(Diagnostic error) {
    return Stream.concat(
            Stream.of(error.source()), error.related().stream().map(Diagnostic.Related::source))
        .map(TomlTrees::place)
        .toList();
  }
}
