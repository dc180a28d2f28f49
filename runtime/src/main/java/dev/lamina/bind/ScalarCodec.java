package dev.lamina.bind;

import dev.lamina.DataSize;
import dev.lamina.annotations.Interpretation;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.TextAudit;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.syntax.BadValue;
import dev.lamina.internal.syntax.Scalar;
import dev.lamina.internal.text.HomeFolder;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.spi.LayerWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The JDK's scalar types, and {@link DataSize}. */
final class ScalarCodec<T> extends TextCodec<T> {
  private final Scalar scalar;

  ScalarCodec(Class<T> type, Scalar scalar) {
    super(type);
    this.scalar = scalar;
  }

  boolean isText() {
    return scalar == Scalar.STRING;
  }

  Shape.Kind kind() {
    if (scalar.isNumber() || scalar == Scalar.BOOLEAN) {
      return scalar.isNumber() ? Shape.Kind.NUMBER : Shape.Kind.BOOLEAN;
    }
    return isText() || scalar == Scalar.PATTERN ? Shape.Kind.TEXT : Shape.Kind.TOKEN;
  }

  @Override
  String expected() {
    return scalar.expected();
  }

  @Override
  String label() {
    return isText() ? "<text>" : scalar == Scalar.INTEGER ? "<int>" : super.label();
  }

  @Override
  T parse(Merged value, ScalarNode node) {
    String text = respelled(value.text(), node);
    Path folder = node.input().folder();
    // As in Type.read, the test for null spares most starts the enum.
    Interpretation meaning = isText() || isPath() ? value.interpretation() : null;
    if (meaning != null && meaning == Interpretation.PATH) {
      if (HomeFolder.starts(text)) {
        folder = HomeFolder.path();
        text = HomeFolder.rest(text);
      }
      text =
          folder == null
              ? text
              : folder.resolve((Path) Scalar.PATH.parse(text)).normalize().toString();
    }
    return convert(text);
  }

  @Override
  void audit(Merged value, ScalarNode node, List<Diagnostic> found) {
    if (node.isDoubtful() && (isText() || isPath())) {
      TextAudit.text(value, node, isPath(), found);
    }
  }

  private String respelled(String text, ScalarNode node) {
    LayerWriter.Dialect dialect = node.input().dialect();
    try {
      return dialect == null ? text : dialect.respell(type, text);
    } catch (IllegalArgumentException refused) {
      throw new BadValue(Objects.requireNonNullElse(refused.getMessage(), expected()));
    }
  }

  private boolean isPath() {
    return scalar == Scalar.PATH || scalar == Scalar.FILE;
  }

  @Override
  @Nullable T readPlain(ScalarNode node) {
    try {
      return convert(node.text());
    } catch (BadValue e) {
      return null;
    }
  }

  private T convert(String text) {
    Object parsed = scalar == Scalar.STRING ? text : scalar.parse(text);
    return type.cast(scalar == Scalar.DATA_SIZE ? new DataSize((Long) parsed) : parsed);
  }

  /** A Pattern has no equality, and that of a URL asks the network. */
  @Override
  Object identity(T value) {
    return scalar == Scalar.PATTERN || scalar == Scalar.URL ? value.toString() : value;
  }
}
