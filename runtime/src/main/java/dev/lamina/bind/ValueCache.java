package dev.lamina.bind;

import org.jspecify.annotations.Nullable;

/**
 * The values of a section that was read whole or serves as a base, and what is known of each.
 * Threads may race on it: a lost write only means that something is worked out again.
 */
final class ValueCache {
  /** Read at every depth, with nothing to report. */
  private static final byte CLEAN = 1;

  /** Clean, and the same in any overlay that leaves the key alone. */
  private static final byte SHARED = 2;

  /** Depends on other keys, or has something to report, so each overlay reads its own. */
  private static final byte PRIVATE = 4;

  private final @Nullable Object[] values;
  private final byte[] states;

  ValueCache(int keys) {
    values = new Object[keys];
    states = new byte[keys];
  }

  @Nullable Object value(int index) {
    return values[index];
  }

  @Nullable Object shared(int index) {
    return (states[index] & SHARED) != 0 ? values[index] : null;
  }

  boolean isClean(int index) {
    return (states[index] & CLEAN) != 0;
  }

  boolean isPrivate(int index) {
    return (states[index] & PRIVATE) != 0;
  }

  void put(int index, Object value, boolean clean) {
    values[index] = value;
    states[index] = (byte) (states[index] | (clean ? CLEAN : 0));
  }

  void decideSharing(int index, boolean shared) {
    states[index] = (byte) (states[index] | (shared ? SHARED : PRIVATE));
  }
}
