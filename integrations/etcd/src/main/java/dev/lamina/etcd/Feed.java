package dev.lamina.etcd;

import io.etcd.jetcd.Client;
import io.etcd.jetcd.Watch;
import io.etcd.jetcd.options.WatchOption;
import io.etcd.jetcd.watch.WatchEvent;
import io.etcd.jetcd.watch.WatchResponse;
import io.grpc.Context;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * One watch, up to its first fault. jetcd would resume it, but from a revision that can lie past
 * events it has not delivered, so nothing after a fault is passed on.
 */
final class Feed implements AutoCloseable {
  /** It is called on the client's threads, and must not block. */
  interface Listener {
    /** Takes whole revisions, in order. It returns false if they show a gap. */
    boolean onEvents(List<WatchEvent> events);

    void onBreak();
  }

  private final Context.CancellableContext scope = Context.ROOT.withCancellation();
  private final AtomicBoolean ended = new AtomicBoolean();
  private final Listener listener;
  private Watch.@Nullable Watcher watcher;

  private Feed(Listener listener) {
    this.listener = listener;
  }

  static Feed open(Client client, Prefix prefix, long revision, Listener listener) {
    Feed feed = new Feed(listener);
    WatchOption options =
        WatchOption.builder()
            .withRange(prefix.end())
            .withRevision(revision)
            // A member that is cut off from the others would otherwise just fall silent.
            .withRequireLeader(true)
            .build();
    Watch.Listener replies = Watch.listener(feed::take, fault -> feed.snap(), feed::snap);
    try {
      feed.watcher =
          Connection.within(
              feed.scope, () -> client.getWatchClient().watch(prefix.start(), options, replies));
    } catch (RuntimeException closedClient) {
      feed.snap();
    }
    return feed;
  }

  private void take(WatchResponse reply) {
    if (!ended.get() && !listener.onEvents(reply.getEvents())) {
      snap();
    }
  }

  private void snap() {
    if (!ended.getAndSet(true)) {
      listener.onBreak();
    }
  }

  @Override
  public void close() {
    ended.set(true);
    try {
      if (watcher != null) {
        watcher.close();
      }
    } catch (RuntimeException alreadyDown) {
      // The stream, or the whole client, has ended before.
    } finally {
      // jetcd closes only its own half of the stream, and etcd keeps the other open.
      scope.close();
    }
  }
}
