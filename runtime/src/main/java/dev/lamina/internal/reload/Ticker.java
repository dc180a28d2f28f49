package dev.lamina.internal.reload;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A daemon thread that runs one task after each pause, and another whenever it is woken. */
public final class Ticker {
  /** The thread may be in a listener that waits for the closer, as System.exit does for a hook. */
  private static final long PATIENCE_MILLIS = 5_000;

  private final Semaphore wakeUps = new Semaphore(0);
  private volatile boolean stopped;
  private final Thread thread;

  public Ticker(Duration pause, Runnable task, Runnable onWaking) {
    thread = new Thread(() -> run(pause, task, onWaking), "lamina-reload");
    thread.setDaemon(true);
  }

  public void start() {
    thread.start();
  }

  /** Any number of calls while the thread is busy count as one. */
  public void wake() {
    if (wakeUps.availablePermits() == 0) {
      wakeUps.release();
    }
  }

  private void run(Duration pause, Runnable task, Runnable onWaking) {
    long nanos = TimeUnit.NANOSECONDS.convert(pause);
    long lastRun = System.nanoTime();
    boolean woken = false;
    while (!stopped) {
      // A listener may have left the flag set, which would fail the next reading.
      Thread.interrupted();
      try {
        long left = nanos - (System.nanoTime() - lastRun);
        // The tasks take turns when both are due, so that neither can starve the other.
        woken = (left > 0 || !woken) && wakeUps.tryAcquire(left, TimeUnit.NANOSECONDS);
        if (woken) {
          wakeUps.drainPermits();
          if (!stopped) {
            onWaking.run();
          }
        } else if (!stopped) {
          try {
            task.run();
          } finally {
            lastRun = System.nanoTime();
          }
        }
      } catch (InterruptedException e) {
        // Only stop() ends this thread.
      } catch (Throwable thrown) {
        ReloadMessages.logCrash("reading the configuration", thrown);
      }
    }
  }

  public boolean isStopped() {
    return stopped;
  }

  /** Waits for the thread to end, unless it is the caller. */
  public void stop() {
    stopped = true;
    wakeUps.release();
    if (thread.equals(Thread.currentThread())) {
      return;
    }
    boolean interrupted = Thread.interrupted();
    try {
      thread.join(PATIENCE_MILLIS);
      thread.interrupt();
      thread.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
