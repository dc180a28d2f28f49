package dev.lamina;

/**
 * Reads a type that Lamina does not know. Name the class in {@code @Convert}.
 *
 * <pre>{@code
 * final class ColorConverter implements Converter<Color> {
 *   public Color convert(ConfigValue value) {
 *     return Color.decode(value.asString());
 *   }
 * }
 * }</pre>
 *
 * <p>One instance serves all threads. Its result should be immutable, and depend on the value
 * alone.
 *
 * @param <T> the type it yields
 */
@FunctionalInterface
public interface Converter<T> {
  /**
   * Converts a merged value, which exists and may be a scalar, list or map.
   *
   * @throws Exception to refuse the value; its message becomes an error at the value's place
   */
  T convert(ConfigValue value) throws Exception;
}
