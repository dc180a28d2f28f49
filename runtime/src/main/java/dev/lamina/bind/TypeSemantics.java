package dev.lamina.bind;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.schema.ValueSemantics;
import dev.lamina.internal.tree.Node;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers the resolver's questions that need a value's Java type. */
final class TypeSemantics<T> implements ValueSemantics {
  private final Type<T> type;
  private final @Nullable Folding<?> folding;

  TypeSemantics(Type<T> type, @Nullable Folding<?> folding) {
    this.type = type;
    this.folding = folding;
  }

  @Override
  public @Nullable Object identity(Object value) {
    T read = type.read((Merged) value, new Findings(false));
    try {
      return read == null ? null : type.codec.identity(read);
    } catch (ConfigException invalidInside) {
      // The item is kept, so that reading it reports the fault.
      return null;
    }
  }

  @Override
  public boolean folds() {
    return folding != null;
  }

  @Override
  public Node fold(List<?> parts) {
    return Objects.requireNonNull(folding).fold(parts.stream().map(Merged.class::cast).toList());
  }
}
