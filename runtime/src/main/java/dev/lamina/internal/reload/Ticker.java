package dev.lamina.internal.reload;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** A daemon thread that runs one task, with a pause before each run. */
public final class Ticker {
  /** The thread may be in a listener that waits for the closer, as System.exit does for a hook. */
  private static final long PATIENCE_MILLIS = 5_000;

  private final CountDownLatch stopped = new CountDownLatch(1);
  private final Thread thread;

  public Ticker(Duration pause, Runnable task) {
    thread = new Thread(() -> run(pause, task), "lamina-reload");
    thread.setDaemon(true);
  }

  public void start() {
    thread.start();
  }

  private void run(Duration pause, Runnable task) {
    while (!isStopped()) {
      try {
        if (!stopped.await(TimeUnit.NANOSECONDS.convert(pause), TimeUnit.NANOSECONDS)) {
          task.run();
        }
      } catch (InterruptedException e) {
        // A listener may have left the flag set. Only stop() ends this thread.
      } catch (Throwable thrown) {
        ReloadMessages.logCrash("reading the configuration", thrown);
      }
    }
  }

  public boolean isStopped() {
    return stopped.getCount() == 0;
  }

  /** Waits for the thread to end, unless it is the caller. */
  public void stop() {
    stopped.countDown();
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
