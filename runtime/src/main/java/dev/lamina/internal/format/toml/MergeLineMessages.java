package dev.lamina.internal.format.toml;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.syntax.Suggestions;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.source.SourceInfo;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The errors of the {@code <<} operator. */
final class MergeLineMessages {
  /** How many of a long cycle's other lines are shown. */
  private static final int CYCLE_PLACES = 5;

  // Comparing names is slow, and a file may have a hundred unknown ones.
  private static final int MAX_COMPARED_NAMES = 500;
  private static final int MAX_COMPARED_LENGTH = 60;

  private MergeLineMessages() {}

  static Diagnostic clash(Entry upper, Entry lower) {
    return DiagnosticCode.INVALID_MERGE
        .error(
            "<< cannot merge "
                + Escapes.quote(upper.key())
                + ", which is "
                + kind(upper.value())
                + " here and "
                + kind(lower.value())
                + " in a merged table",
            upper.source())
        .withRelated("it is " + kind(lower.value()) + " here", lower.source());
  }

  static Diagnostic notATable(Reading reading, MergeLine line, Node source) {
    return DiagnosticCode.INVALID_MERGE
        .error("<< needs a table, but " + name(line) + " is " + kind(source), span(reading, line))
        .withRelated("it is set here", source.source());
  }

  static Diagnostic unknownSource(Reading reading, MergeLine line, @Nullable MapNode context) {
    String where =
        switch (line.scope) {
          case CONTEXT -> "in the context that the app supplied";
          case GLOBAL -> "in [globals] or at the top level";
          case ENCLOSING -> "in the enclosing tables, in [globals] or at the top level";
          case ROOT, INLINE -> "in this file";
        };
    Diagnostic error =
        DiagnosticCode.INVALID_MERGE.error(
            "there is no table " + name(line) + " " + where, span(reading, line));
    if (line.into.parent != null) {
      error = error.withRelated("to be merged into this table", opening(reading, line.into));
    }
    if (line.scope == MergeLine.Scope.CONTEXT && context == null) {
      return error.withDetail("the app loaded this file without a context");
    }
    String meant = similarName(line, context);
    return meant == null ? error : error.withDetail("did you mean " + Escapes.quote(meant) + "?");
  }

  private static @Nullable String similarName(MergeLine line, @Nullable MapNode context) {
    String missing = (line.nearest == null ? line.name : line.rest).get(0).name();
    if (missing.length() > MAX_COMPARED_LENGTH) {
      return null;
    }
    List<String> names = namesInReach(line, context).limit(MAX_COMPARED_NAMES).toList();
    return names.contains(missing) ? null : Suggestions.closest(missing, names);
  }

  private static Stream<String> namesInReach(MergeLine line, @Nullable MapNode context) {
    if (line.nearest == null) {
      return context == null ? Stream.empty() : context.entries().stream().map(Entry::key);
    }
    // If even the first segment was not found, a table further out may have been meant.
    boolean outwards = line.rest.size() == line.name.size();
    return Stream.iterate(line.nearest, Objects::nonNull, item -> outwards ? item.parent : null)
        .flatMap(item -> item instanceof Table table ? table.members.stream() : Stream.empty())
        .filter(member -> member instanceof Table && member != line.into)
        .map(member -> member.key);
  }

  /** Each line's source needs the next line's table, and the last one's needs the first's. */
  static Diagnostic cycle(Reading reading, List<MergeLine> lines) {
    MergeLine last = lines.get(lines.size() - 1);
    Diagnostic error =
        DiagnosticCode.INVALID_MERGE.error(
            "<< forms a cycle: " + name(last) + " depends on the table that merges it",
            span(reading, last));
    if (lines.size() == 1) {
      Item source = last.nearest == null ? last.into : last.nearest;
      return error.withRelated("the table starts here", opening(reading, source));
    }
    int shown = Math.min(lines.size() - 1, CYCLE_PLACES);
    for (MergeLine line : lines.subList(0, shown)) {
      error =
          error.withRelated("the cycle goes on to " + name(line) + " here", span(reading, line));
    }
    return shown == lines.size() - 1
        ? error
        : error.withDetail("the cycle has " + lines.size() + " steps in all");
  }

  private static SourceInfo span(Reading reading, MergeLine line) {
    return reading.span(line.start, line.end);
  }

  private static SourceInfo opening(Reading reading, Item item) {
    return item.hasKey()
        ? reading.span(item.keyStart, item.keyEnd)
        : reading.span(item.start, item.start + 1);
  }

  private static String name(MergeLine line) {
    return line.name.isEmpty()
        ? "an inline table"
        : Escapes.quote(line.name.stream().map(Key::name).collect(Collectors.joining(".")));
  }

  private static String kind(Node node) {
    Node value = Overlay.current(node);
    return value instanceof MapNode
        ? "a table"
        : value instanceof ListNode ? "an array" : "a single value";
  }
}
