package dev.lamina.etcd;

import dev.lamina.diagnostic.ConfigException;
import io.etcd.jetcd.watch.WatchEvent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a prefix while it is watched. Reads and events arrive on several threads, and
 * only a newer revision replaces an older one. No lock is held during a request or a hint.
 */
final class Replica {
  private final Store store;
  private final Runnable hint;
  private @Nullable Snapshot snapshot;
  private @Nullable ConfigException failure;

  /** The hint is given whenever {@link #known} would give something else than before. */
  Replica(Store store, Runnable hint) {
    this.store = store;
    this.hint = hint;
  }

  /**
   * The newest keys; null before the first reading.
   *
   * @throws ConfigException if the last request failed
   */
  synchronized @Nullable Snapshot known() {
    if (failure != null) {
      throw new ConfigException(failure.diagnostics());
    }
    return snapshot;
  }

  private synchronized long revision() {
    return snapshot == null ? 0 : snapshot.revision();
  }

  /** Reads all keys now. */
  Snapshot refresh() throws InterruptedException {
    long seen = revision();
    try {
      Snapshot read = store.read();
      // A linearizable read is never behind what was seen before it began, unless history was lost.
      if (read.revision() < seen) {
        throw new ConfigException(EtcdMessages.wentBack(store.prefix(), seen));
      }
      return take(read);
    } catch (ConfigException e) {
      throw failing(e);
    }
  }

  /** Whether etcd confirms that nothing was missed. */
  boolean isCurrent() throws InterruptedException {
    try {
      Snapshot known = known();
      return known != null && store.stillHolds(known);
    } catch (ConfigException e) {
      // One member may be at fault. The reading that follows asks another, and reports.
      return false;
    }
  }

  /** Takes a watch's events. It returns false if they do not follow from what is known. */
  boolean apply(List<WatchEvent> events) {
    synchronized (this) {
      Snapshot next = snapshot == null ? null : snapshot.after(events);
      if (next == null || next.equals(snapshot)) {
        return next != null;
      }
      snapshot = next;
    }
    hint.run();
    return true;
  }

  private Snapshot take(Snapshot read) {
    Snapshot newest;
    boolean news;
    synchronized (this) {
      newest = snapshot != null && snapshot.revision() > read.revision() ? snapshot : read;
      news = failure != null || (snapshot != null && !snapshot.holdsTheSameAs(newest));
      snapshot = newest;
      failure = null;
    }
    if (news) {
      hint.run();
    }
    return newest;
  }

  private ConfigException failing(ConfigException fault) {
    boolean news;
    synchronized (this) {
      news = failure == null || !failure.diagnostics().equals(fault.diagnostics());
      failure = fault;
    }
    if (news) {
      hint.run();
    }
    return fault;
  }
}
