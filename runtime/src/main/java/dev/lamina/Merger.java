package dev.lamina;

/**
 * The app's own way to combine two layers' values. Name the class in {@code @MergeWith}.
 *
 * <pre>{@code
 * final class Highest implements Merger<Integer> {
 *   public Integer merge(Integer lower, Integer higher) {
 *     return Math.max(lower, higher);
 *   }
 * }
 * }</pre>
 *
 * <p>One instance serves all threads.
 *
 * @param <T> the getter's type
 */
@FunctionalInterface
public interface Merger<T> {
  /**
   * Combines the result so far with the next layer's value.
   *
   * @throws Exception to refuse the pair; its message becomes an error at the higher value's place
   */
  T merge(T lower, T higher) throws Exception;
}
