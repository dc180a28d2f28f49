package dev.lamina;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An expression that Lamina keeps unevaluated, for the app to run.
 *
 * <pre>{@code
 * Expr when();   // when: !expr "region == 'eu'"
 * }</pre>
 *
 * <p>Two are equal if their text is.
 */
public final class Expr {
  private final String source;
  private final Origin origin;

  /** An expression written at an origin. */
  public Expr(String source, Origin origin) {
    this.source = Objects.requireNonNull(source);
    this.origin = Objects.requireNonNull(origin);
  }

  /** An expression from code, as for a default method or {@link Layer#of}. */
  public static Expr of(String source) {
    return new Expr(
        source, Layers.of(Layer.of("code", Map.of("expr", source))).root().get("expr").origin());
  }

  /** The expression's text. */
  public String source() {
    return source;
  }

  /** Where it was written, for reporting a fault in it. */
  public Origin origin() {
    return origin;
  }

  @Override
  @SuppressWarnings("exports") // JSpecify is not needed to compile against this module.
  public boolean equals(@Nullable Object other) {
    return other instanceof Expr that && source.equals(that.source);
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }

  @Override
  public String toString() {
    return source;
  }
}
