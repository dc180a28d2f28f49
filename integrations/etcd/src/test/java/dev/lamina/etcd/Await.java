package dev.lamina.etcd;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;

/** Waits for what another thread or process will do. */
final class Await {
  static final Duration PATIENCE = Duration.ofSeconds(90);

  private Await() {}

  /** A condition that throws does not hold yet. */
  static void until(Callable<Boolean> condition) {
    long start = System.nanoTime();
    Exception last = null;
    while (System.nanoTime() - start < PATIENCE.toNanos()) {
      try {
        if (condition.call()) {
          return;
        }
      } catch (Exception e) {
        last = e;
      }
      LockSupport.parkNanos(10_000_000);
    }
    throw new AssertionError("it did not happen within " + PATIENCE, last);
  }
}
