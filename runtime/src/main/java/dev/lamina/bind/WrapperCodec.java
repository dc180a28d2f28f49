package dev.lamina.bind;

import dev.lamina.Secret;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An {@code Optional}, one of its primitive kin, or a {@code Secret}. */
@SuppressWarnings("unchecked") // Type pairs each W with the wrapper that makes it.
final class WrapperCodec<T, W> extends Codec<W> {
  private final Wrapper wrapper;
  private final Type<T> inner;

  private WrapperCodec(Wrapper wrapper, Type<T> inner) {
    this.wrapper = wrapper;
    this.inner = inner;
  }

  /** Unlike a constructor, this lets the verifier pass over the class until an app needs it. */
  static <T, W> Codec<W> of(Wrapper wrapper, Type<T> inner) {
    return new WrapperCodec<>(wrapper, inner);
  }

  @Override
  String expected() {
    return inner.codec.expected();
  }

  @Override
  boolean readsAbsent() {
    return wrapper != Wrapper.SECRET || inner.codec.readsAbsent();
  }

  @Override
  boolean keepsExpressions() {
    return inner.codec.keepsExpressions();
  }

  @Override
  @Nullable W read(Merged value, Findings findings) {
    if (wrapper != Wrapper.SECRET && !value.isSet()) {
      return (W) wrapper.wrap(null);
    }
    T read = inner.readEvaluated(value, findings);
    return read == null ? null : (W) wrapper.wrap(read);
  }

  @Override
  @Nullable W readPlain(ScalarNode scalar) {
    T read = inner.readPlain(scalar);
    return read == null ? null : (W) wrapper.wrap(read);
  }

  @Override
  Node write(W value, Node place) {
    T held = (T) Wrapper.open(value);
    return held == null ? NullNode.at(place) : inner.codec.write(held, place);
  }

  @Override
  Object identity(W value) {
    T held = (T) Wrapper.open(value);
    if (held == null) {
      return Optional.empty();
    }
    return wrapper == Wrapper.SECRET
        ? Secret.of(inner.codec.identity(held))
        : inner.codec.identity(held);
  }

  @Override
  Type<T> element() {
    return inner;
  }

  @Override
  Codec<?> unwrapped() {
    return inner.codec.unwrapped();
  }
}
