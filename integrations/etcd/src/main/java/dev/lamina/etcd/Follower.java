package dev.lamina.etcd;

import dev.lamina.diagnostic.ConfigException;
import io.etcd.jetcd.watch.WatchEvent;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/**
 * The thread that keeps a {@link Replica} in step with etcd. It goes round one loop: watch from the
 * last reading; now and then check that nothing was missed; at any doubt, drop the watch and read
 * again.
 *
 * <p>A change costs no request, since its event carries it. Every request that this thread does
 * make comes after a random pause, so that a fleet does not make them all at once.
 */
final class Follower {
  private static final long FIRST_RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final long LONGEST_RETRY_NANOS = TimeUnit.SECONDS.toNanos(8);
  private static final long PATIENCE_MILLIS = 5_000;

  private final Store store;
  private final Replica replica;
  private final long periodNanos;
  private final Thread thread = new Thread(this::run, "lamina-etcd");
  private final CompletableFuture<Snapshot> first = new CompletableFuture<>();

  /** Has a permit when the watch broke, or a reading on another thread failed. */
  private final Semaphore doubts = new Semaphore(0);

  private long retryNanos = FIRST_RETRY_NANOS;
  private volatile boolean stopped;

  private Follower(Store store, Duration checkPeriod, Runnable hint) {
    this.store = store;
    this.replica = new Replica(store, hint);
    this.periodNanos = checkPeriod.toNanos();
  }

  /** The thread waits for the first {@link #read}, and watches from there. */
  static Follower start(Store store, Duration checkPeriod, Runnable hint) {
    Follower follower = new Follower(store, checkPeriod, hint);
    follower.thread.setDaemon(true);
    follower.thread.start();
    return follower;
  }

  /** Reads now, on the caller's thread. */
  Snapshot read() throws InterruptedException {
    try {
      Snapshot read = replica.refresh();
      first.complete(read);
      return read;
    } catch (ConfigException e) {
      doubts.release();
      throw e;
    }
  }

  Snapshot known() throws InterruptedException {
    Snapshot known = replica.known();
    return known != null ? known : read();
  }

  private void run() {
    try {
      Snapshot from = first.get();
      while (!stopped) {
        follow(from);
        from = recover();
      }
    } catch (InterruptedException | ExecutionException e) {
      // Only stop() causes this.
    }
  }

  /** Returns when the watch can no longer be trusted. */
  private void follow(Snapshot from) throws InterruptedException {
    Feed feed =
        store.watch(
            from,
            new Feed.Listener() {
              @Override
              public boolean onEvents(List<WatchEvent> events) {
                return replica.apply(events);
              }

              @Override
              public void onBreak() {
                doubts.release();
              }
            });
    try (feed) {
      while (!doubts.tryAcquire(periodNanos / 2 + upTo(periodNanos), TimeUnit.NANOSECONDS)
          && replica.isCurrent()) {
        retryNanos = FIRST_RETRY_NANOS;
      }
    }
  }

  private Snapshot recover() throws InterruptedException {
    while (!stopped) {
      TimeUnit.NANOSECONDS.sleep(upTo(Math.min(retryNanos, periodNanos)));
      // It stays long until a watch has lasted, in case etcd takes reads and refuses watches.
      retryNanos = Math.min(2 * retryNanos, LONGEST_RETRY_NANOS);
      doubts.drainPermits();
      try {
        return replica.refresh();
      } catch (ConfigException e) {
        // The replica keeps it, and has given the hint.
      }
    }
    throw new InterruptedException();
  }

  private static long upTo(long nanos) {
    return ThreadLocalRandom.current().nextLong(nanos);
  }

  /** Ends the watch, and waits for the thread to end. */
  void stop() {
    stopped = true;
    thread.interrupt();
    if (thread.equals(Thread.currentThread())) {
      return;
    }
    boolean interrupted = Thread.interrupted();
    try {
      thread.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
