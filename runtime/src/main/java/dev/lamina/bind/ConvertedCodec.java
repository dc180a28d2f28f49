package dev.lamina.bind;

import dev.lamina.Converter;
import dev.lamina.annotations.Interpretation;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.Audit;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A type that the app's own code makes. */
final class ConvertedCodec<T> extends Codec<T> {
  private final Class<? super T> type;
  private final Converter<? extends T> converter;

  private ConvertedCodec(Class<? super T> type, Converter<? extends T> converter) {
    this.type = type;
    this.converter = converter;
  }

  static <T> Codec<T> of(Class<? super T> type, Converter<? extends T> converter) {
    return new ConvertedCodec<>(type, converter);
  }

  /**
   * A key in the map that a default method returns. It comes as its {@code toString()}, which need
   * not be text that the factory takes, so what is made of it says nothing of the real key.
   */
  static boolean isKeyOfDefault(Merged value) {
    return value.winner() instanceof ScalarNode node
        && node.input().kind() == Input.Kind.DEFAULT
        && node.tags().interpretation() == Interpretation.STRING;
  }

  @Override
  String expected() {
    return "a value";
  }

  @Override
  @SuppressWarnings("unchecked") // Type arguments are erased; the class is all that can be checked.
  @Nullable T read(Merged value, Findings findings) {
    if (value.winner() instanceof ScalarNode node && type.isInstance(node.object())) {
      return (T) node.object();
    }
    if (value.shape().isScalar()
        && value.winner() instanceof ScalarNode node
        && node.type() == ScalarNode.Type.FLAG) {
      return findings.fail(ValueMessages.invalid(value, "a " + type.getSimpleName()));
    }
    if (findings.deep) {
      Audit.deep(value, findings.found());
    }
    try {
      return Objects.requireNonNull(
          converter.convert(view(value, false)), "the converter returned null");
    } catch (ConfigException e) {
      return findings.fail(e.diagnostics());
    } catch (Exception e) {
      return findings.fail(
          ValueMessages.refused(
              DiagnosticCode.INVALID_VALUE, value, "is not a valid " + type.getSimpleName(), e));
    }
  }

  @Override
  Node write(T value, Node place) {
    return scalar(value, value.toString(), place);
  }

  @Override
  Object identity(T value) {
    return value.getClass().isArray() ? Arrays.deepToString(new Object[] {value}) : value;
  }
}
