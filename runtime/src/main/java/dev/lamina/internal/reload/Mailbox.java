package dev.lamina.internal.reload;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Tells listeners one at a time and in order, with no lock held. Whichever thread finds nobody
 * delivering does it, so a listener may itself cause news.
 */
public final class Mailbox {
  private final Queue<Runnable> calls = new ArrayDeque<>();
  private boolean delivering;
  private boolean closed;

  public synchronized <E> void post(List<Consumer<? super E>> listeners, E news) {
    for (Consumer<? super E> listener : listeners) {
      calls.add(() -> listener.accept(news));
    }
  }

  public void deliver() {
    for (Runnable call = next(false); call != null; call = next(true)) {
      try {
        call.run();
      } catch (Throwable thrown) {
        ReloadMessages.logCrash("a configuration listener", thrown);
      }
    }
  }

  private synchronized @Nullable Runnable next(boolean myTurn) {
    if (closed || (delivering && !myTurn)) {
      return null;
    }
    delivering = !calls.isEmpty();
    return calls.poll();
  }

  /** No call starts after this. */
  public synchronized void close() {
    closed = true;
    calls.clear();
  }
}
