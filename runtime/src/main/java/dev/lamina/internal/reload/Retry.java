package dev.lamina.internal.reload;

/**
 * Counts the polls until a source that failed is asked again. It may never give a hint, and an edit
 * to a file that was refused for its sake would then wait for ever.
 */
final class Retry {
  private static final int LONGEST_PAUSE = 64;

  private int pause;
  private int left;

  /** Notes how a reading went. Each failure in a row doubles the pause. */
  void after(boolean failure) {
    pause = failure ? Math.min(Math.max(1, 2 * pause), LONGEST_PAUSE) : 0;
    left = pause;
  }

  /** Counts one poll. */
  boolean isDue() {
    return left > 0 && --left == 0;
  }
}
