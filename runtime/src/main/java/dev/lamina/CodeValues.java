package dev.lamina;

import dev.lamina.annotations.Interpretation;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.UniqueEntries;
import dev.lamina.internal.merge.Flattener;
import dev.lamina.internal.merge.Settings;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.TagSyntax;
import dev.lamina.internal.tree.Tags;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns Java objects into nodes that all lie at one place. */
final class CodeValues {
  private final Input input;
  private final int start;
  private final int end;
  private final Reading limits;

  CodeValues(Input input, int start, int end) {
    this.input = input;
    this.start = start;
    this.end = end;
    this.limits = new Reading(input, "", Bounds.DEFAULT);
  }

  static Tree layer(String name, Map<String, ?> values) {
    // A typed layer hands over its finished root as the only value. No app has a node to give.
    if (values.size() == 1 && values.values().iterator().next() instanceof MapNode root) {
      return new Tree(name, root, List.of(root.input()), List.of());
    }
    Input input =
        new Input(
            name,
            Input.Kind.CODE,
            new SourceInfo.Provenance(SourceInfo.Provenance.Kind.CODE, name),
            null);
    CodeValues code = new CodeValues(input, 0, 0);
    return code.limits.finish(code.node(values));
  }

  /** The app's evaluator of {@code !expr}, as the resolver calls it. */
  static Settings.Evaluator evaluator(Function<Expr, ?> evaluator) {
    return (value, node) -> {
      Object result = evaluator.apply(new Expr(node.text(), new Origin(value)));
      // As literal text, so that a result is never expanded or evaluated in its turn.
      return new CodeValues(node.input(), node.start(), node.end())
          .node(result)
          .tagged(new Tags(null, Interpretation.STRING));
    };
  }

  Node node(@Nullable Object value) {
    return node(value, 1, false);
  }

  private Node node(@Nullable Object value, int depth, boolean secret) {
    limits.count(1, start, end);
    if (value instanceof Optional<?> optional) {
      return node(optional.orElse(null), depth, secret);
    } else if (value instanceof Secret<?> hidden) {
      return node(hidden.reveal(), depth, true);
    } else if (value instanceof View view) {
      Node node =
          view.internals().winner() == null
              ? node(null, depth, secret)
              : Flattener.flatten(view.internals());
      return secret ? Secrets.mark(node) : node;
    } else if (value instanceof Map<?, ?> map) {
      return map(map, depth, secret);
    } else if (value instanceof Collection<?> items) {
      return list(items, depth, secret);
    } else if (value != null && value.getClass().isArray()) {
      IntStream indexes = IntStream.range(0, Array.getLength(value));
      return list(indexes.mapToObj(i -> Array.get(value, i)).toList(), depth, secret);
    }
    return value == null ? new NullNode(input, start, end, false) : scalar(value, secret);
  }

  private Node map(Map<?, ?> map, int depth, boolean secret) {
    limits.checkDepth(depth, start, end);
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Map.Entry<?, ?> given : map.entrySet()) {
      String written =
          text(Objects.requireNonNull(given.getKey(), "a map in a layer has a null key"));
      TagSyntax.TaggedKey tagged = TagSyntax.splitKey(written);
      Node value = node(given.getValue(), depth + 1, secret);
      Entry entry =
          new Entry(
              input,
              start,
              end,
              tagged == null ? written : tagged.key(),
              Entry.Syntax.NESTED,
              tagged == null ? value : value.tagged(tagged.tags()));
      Entry first = entries.putIfAbsent(entry.slot(), entry);
      if (first != null) {
        throw limits.fail(UniqueEntries.duplicate(first, entry));
      }
    }
    return new MapNode(input, start, end, List.copyOf(entries.values()));
  }

  private Node list(Collection<?> items, int depth, boolean secret) {
    limits.checkDepth(depth, start, end);
    List<Node> nodes = new ArrayList<>();
    for (Object item : items) {
      nodes.add(node(item, depth + 1, secret));
    }
    return new ListNode(input, start, end, nodes);
  }

  private Node scalar(Object value, boolean secret) {
    if (value instanceof OptionalInt number) {
      return node(number.isPresent() ? number.getAsInt() : null, 0, secret);
    } else if (value instanceof OptionalLong number) {
      return node(number.isPresent() ? number.getAsLong() : null, 0, secret);
    } else if (value instanceof OptionalDouble number) {
      return node(number.isPresent() ? number.getAsDouble() : null, 0, secret);
    }
    ScalarNode.Type type =
        value instanceof Boolean
            ? ScalarNode.Type.BOOLEAN
            : value instanceof Number ? ScalarNode.Type.FLOAT : ScalarNode.Type.STRING;
    Tags tags = value instanceof Expr ? new Tags(null, Interpretation.EXPR) : Tags.NONE;
    // Text is read as a file's would be; any other object is taken as it is.
    return new ScalarNode(
        input,
        start,
        end,
        tags,
        text(value),
        secret ? ScalarNode.Type.SECRET : type,
        value instanceof CharSequence ? null : value);
  }

  private static String text(Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.name();
    } else if (value instanceof Markdown markdown) {
      return markdown.source();
    } else if (value instanceof Glob glob) {
      return glob.pattern();
    }
    return value instanceof Expr expr ? expr.source() : value.toString();
  }
}
