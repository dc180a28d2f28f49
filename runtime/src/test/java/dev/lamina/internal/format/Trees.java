package dev.lamina.internal.format;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.StackedNode;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceText;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads text at the level of trees, and describes what came of it. */
public final class Trees {
  private Trees() {}

  public static Reading reading(String text) {
    return reading(text, Bounds.DEFAULT);
  }

  public static Reading reading(String text, Bounds bounds) {
    return Reading.of(new SourceText("f", text), Input.Kind.FILE, null, bounds);
  }

  public static Bounds bounds(int depth, int nodes) {
    return new Bounds(1 << 20, 1 << 20, depth, nodes, 1 << 20);
  }

  /** One line for a whole tree. Strings are quoted, and tags stand in angle brackets. */
  public static String show(Node node) {
    String tags =
        Stream.of(node.tags().merge(), node.tags().interpretation())
            .filter(Objects::nonNull)
            .map(part -> "<" + part + ">")
            .collect(joining());
    if (node instanceof MapNode map) {
      return map.entries().stream()
          .map(entry -> entry.key() + "=" + show(entry.value()))
          .collect(joining(", ", tags + "{", "}"));
    } else if (node instanceof ListNode list) {
      return list.items().stream().map(Trees::show).collect(joining(", ", tags + "[", "]"));
    } else if (node instanceof StackedNode stack) {
      return stack.children().stream().map(Trees::show).collect(joining(" < "));
    } else if (node instanceof ScalarNode scalar) {
      String quote = scalar.type() == ScalarNode.Type.STRING ? "'" : "";
      return tags + quote + scalar.text() + quote;
    }
    return ((NullNode) node).isBare() ? "(bare)" : "(null)";
  }

  public static List<Entry> entries(Tree tree) {
    return ((MapNode) tree.root()).entries();
  }

  /** The node that keys and indexes lead to. */
  public static Node at(Tree tree, Object... path) {
    Node node = tree.root();
    for (Object step : path) {
      node =
          step instanceof Integer index
              ? ((ListNode) node).items().get(index)
              : ((MapNode) node)
                  .entries().stream()
                      .filter(e -> e.key().equals(step))
                      .findAny()
                      .orElseThrow()
                      .value();
    }
    return node;
  }

  public static String text(Tree tree, Object... path) {
    return ((ScalarNode) at(tree, path)).text();
  }

  /** Such as {@code f:2:4 "written text"}, without the quotes. */
  public static String place(SourceInfo source) {
    return source + " " + source.text();
  }

  /** The one error that a call fails with. */
  public static Diagnostic error(Runnable call) {
    ConfigException thrown = catchThrowableOfType(ConfigException.class, call::run);
    assertThat(thrown).as("a ConfigException").isNotNull();
    assertThat(thrown.diagnostics()).hasSize(1);
    return thrown.diagnostics().get(0);
  }

  /** Such as {@code syntax f:1:3}. */
  public static String brief(Diagnostic diagnostic) {
    return diagnostic.code() + " " + diagnostic.source();
  }

  /** The message and hints, which unlike the snippet must never show a value. */
  public static String words(Diagnostic diagnostic) {
    return diagnostic.message() + "\n" + String.join("\n", diagnostic.details());
  }
}
