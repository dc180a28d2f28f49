package dev.lamina;

import dev.lamina.internal.secret.text.SecretNames;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value that is never printed: not by {@code toString}, nor in a view, message or snippet.
 *
 * <pre>{@code
 * record Database(URI url, Secret<String> password) {}
 *
 * connect(database.url(), database.password().reveal());
 * }</pre>
 *
 * @param <T> the type of the hidden value
 */
public final class Secret<T> {
  private static final int SALT = (int) System.nanoTime() | 1;

  private final T value;

  private Secret(T value) {
    this.value = Objects.requireNonNull(value);
  }

  /** Hides a value. */
  public static <T> Secret<T> of(T value) {
    return new Secret<>(value);
  }

  /** The hidden value. */
  public T reveal() {
    return value;
  }

  @Override
  @SuppressWarnings("exports") // JSpecify is not needed to compile against this module.
  public boolean equals(@Nullable Object other) {
    return other instanceof Secret<?> that && value.equals(that.value);
  }

  /** Differs from run to run, since the plain hash of a short secret would give it away. */
  @Override
  public int hashCode() {
    return value.hashCode() * SALT;
  }

  @Override
  public String toString() {
    return SecretNames.MASK;
  }
}
