package dev.lamina.bind;

import dev.lamina.Expr;
import dev.lamina.Glob;
import dev.lamina.Markdown;
import dev.lamina.Merger;
import dev.lamina.annotations.Interpretation;
import dev.lamina.internal.glob.PathPattern;
import dev.lamina.internal.merge.MapMerge;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.syntax.BadValue;
import dev.lamina.internal.text.HomeFolder;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ScalarNode;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The types that stand for an interpretation: {@link Markdown}, {@link Glob} and {@link Expr}. */
final class InterpretedCodec<T> extends TextCodec<T> {
  private InterpretedCodec(Class<T> type) {
    super(type);
  }

  static <T> Codec<T> of(Class<T> type) {
    if (type != Markdown.class && type != Glob.class && type != Expr.class) {
      throw new IllegalArgumentException(
          type.getName() + " is not built into this version of the runtime");
    }
    return new InterpretedCodec<>(type);
  }

  @Override
  String expected() {
    return type == Markdown.class
        ? "text"
        : type == Glob.class ? "a glob pattern" : "an expression";
  }

  @Override
  boolean keepsExpressions() {
    return type == Expr.class;
  }

  @Override
  T parse(Merged value, ScalarNode node) {
    if (type == Expr.class) {
      return type.cast(new Expr(node.text(), view(value, false).origin()));
    }
    return type.cast(
        type == Glob.class ? glob(value, node.input().folder()) : markdown(value, node));
  }

  private static Markdown markdown(Merged value, ScalarNode node) {
    Interpretation meaning = value.interpretation();
    boolean parsed =
        meaning == null
            ? node.input().kind() == Input.Kind.DOCUMENT
            : meaning == Interpretation.MARKDOWN;
    return parsed ? Markdown.parse(value.text()) : Markdown.literal(value.text());
  }

  private Glob glob(Merged value, @Nullable Path folder) {
    // A key is marked literal only so that placeholders leave it alone.
    boolean literal = value.interpretation() == Interpretation.STRING && !MapMerge.isKey(value);
    String pattern = literal ? PathPattern.escape(value.text()) : value.text();
    try {
      if (HomeFolder.starts(pattern) && !literal) {
        return Glob.of(HomeFolder.rest(pattern), HomeFolder.path());
      }
      return folder == null ? Glob.of(pattern) : Glob.of(pattern, folder);
    } catch (IllegalArgumentException e) {
      throw new BadValue(expected() + " (" + e.getMessage() + ")");
    }
  }

  @Override
  @Nullable Merger<?> joiner() {
    Merger<Markdown> blocks = (lower, higher) -> Markdown.join(List.of(lower, higher));
    return type == Markdown.class ? blocks : null;
  }

  @Override
  String text(T value) {
    return value instanceof Markdown markdown
        ? markdown.source()
        : value instanceof Glob glob ? glob.pattern() : value.toString();
  }
}
