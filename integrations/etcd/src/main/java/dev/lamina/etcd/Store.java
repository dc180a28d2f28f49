package dev.lamina.etcd;

import dev.lamina.diagnostic.ConfigException;
import io.etcd.jetcd.ByteSequence;
import io.etcd.jetcd.Client;
import io.etcd.jetcd.KeyValue;
import io.etcd.jetcd.kv.GetResponse;
import io.etcd.jetcd.options.GetOption;
import io.grpc.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Asks etcd about one prefix. Reads are linearizable, so a member that has fallen behind or is cut
 * off gives no stale answer. Every failure is a {@link ConfigException} that names its cause.
 */
final class Store {
  private static final int PAGE_KEYS = 1000;

  /** How often a reading starts again because its revision was compacted between two pages. */
  private static final int ATTEMPTS = 5;

  private final Client client;
  private final Prefix prefix;
  private final Duration timeout;

  /** The last request that was given up on. */
  private volatile @Nullable Future<?> abandoned;

  Store(Client client, Prefix prefix, Duration timeout) {
    this.client = client;
    this.prefix = prefix;
    this.timeout = timeout;
  }

  Prefix prefix() {
    return prefix;
  }

  /** All keys, in as many pages as it takes, at the revision of the first. */
  Snapshot read() throws InterruptedException {
    return explaining(
        () -> {
          for (int attempt = 1; ; attempt++) {
            try {
              return readPages();
            } catch (ExecutionException e) {
              if (attempt == ATTEMPTS || !is(Status.Code.OUT_OF_RANGE, e)) {
                throw e;
              }
            }
          }
        });
  }

  private Snapshot readPages() throws InterruptedException, ExecutionException, TimeoutException {
    List<KeyValue> found = new ArrayList<>();
    ByteSequence from = prefix.start();
    long revision = 0;
    int limit = PAGE_KEYS;
    while (true) {
      GetResponse page;
      try {
        page = get(from, GetOption.builder().withLimit(limit).withRevision(revision));
      } catch (ExecutionException e) {
        // etcd limits a page by keys, and the client limits it by bytes.
        if (limit == 1 || !is(Status.Code.RESOURCE_EXHAUSTED, e)) {
          throw e;
        }
        limit = Math.max(1, limit / 4);
        continue;
      }
      // A later page's header has the store's newest revision, not the one that was asked for.
      revision = revision == 0 ? page.getHeader().getRevision() : revision;
      found.addAll(page.getKvs());
      if (!page.isMore()) {
        return Snapshot.of(prefix, revision, found);
      }
      from = Prefix.after(found.get(found.size() - 1).getKey());
    }
  }

  /**
   * Whether etcd still holds just these keys, found by a reply of a few bytes: none is newer, and
   * their count, which takes no notice of the filter, is the same.
   */
  boolean stillHolds(Snapshot known) throws InterruptedException {
    GetOption.Builder newer =
        GetOption.builder()
            .withMinModRevision(known.revision() + 1)
            .withKeysOnly(true)
            .withLimit(1);
    GetResponse reply = explaining(() -> get(prefix.start(), newer));
    return reply.getKvs().isEmpty()
        && reply.getCount() == known.size()
        && reply.getHeader().getRevision() >= known.revision();
  }

  /** Watches for the changes that follow a snapshot. */
  Feed watch(Snapshot known, Feed.Listener listener) {
    return Feed.open(client, prefix, known.revision() + 1, listener);
  }

  private GetResponse get(ByteSequence from, GetOption.Builder options)
      throws InterruptedException, ExecutionException, TimeoutException {
    // jetcd cannot take a read back. Those of a long outage would pile up, and all be sent at once.
    Future<?> waiting = abandoned;
    if (waiting != null && !waiting.isDone()) {
      Connection.await(client, timeout);
    }
    Future<GetResponse> reply =
        client.getKVClient().get(from, options.withRange(prefix.end()).build());
    try {
      GetResponse response = reply.get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
      abandoned = null;
      return response;
    } catch (TimeoutException e) {
      abandoned = reply;
      throw e;
    }
  }

  private static boolean is(Status.Code code, Throwable thrown) {
    return Status.fromThrowable(thrown).getCode() == code;
  }

  private interface Request<T> {
    T send() throws InterruptedException, ExecutionException, TimeoutException;
  }

  private <T> T explaining(Request<T> request) throws InterruptedException {
    try {
      return request.send();
    } catch (TimeoutException e) {
      throw new ConfigException(EtcdMessages.silent(prefix, timeout, Connection.fault(client)));
    } catch (ExecutionException | RuntimeException e) {
      throw new ConfigException(EtcdMessages.failed(prefix, e));
    }
  }
}
