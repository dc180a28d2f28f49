package dev.lamina.bind;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.syntax.BadValue;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type that is read from one scalar's text, unless code supplied an instance. */
abstract class TextCodec<T> extends Codec<T> {
  final Class<T> type;

  TextCodec(Class<T> type) {
    this.type = type;
  }

  /**
   * Converts the text.
   *
   * @throws BadValue if it is not of this type
   */
  abstract T parse(Merged value, ScalarNode node);

  /** Adds warnings about text that this type takes, but that was probably not meant. */
  void audit(Merged value, ScalarNode node, List<Diagnostic> found) {}

  Diagnostic refusal(Merged value, String expected) {
    return ValueMessages.invalid(value, expected);
  }

  @Override
  final @Nullable T read(Merged value, Findings findings) {
    if (!(value.winner() instanceof ScalarNode node)
        || (node.type() == ScalarNode.Type.FLAG && type != Boolean.class)) {
      return findings.fail(refusal(value, expected()));
    }
    Object given = node.object();
    if (given != null && type.isInstance(given)) {
      return type.cast(given);
    }
    if (findings.deep) {
      audit(value, node, findings.found());
    }
    try {
      return parse(value, node);
    } catch (BadValue e) {
      return findings.fail(refusal(value, e.expected()));
    }
  }

  String text(T value) {
    return value.toString();
  }

  @Override
  String label() {
    return "<" + KeyNames.kebab(type.getSimpleName()) + ">";
  }

  @Override
  final Node write(T value, Node place) {
    return scalar(value, text(value), place);
  }
}
