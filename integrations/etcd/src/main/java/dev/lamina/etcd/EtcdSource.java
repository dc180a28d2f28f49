package dev.lamina.etcd;

import dev.lamina.spi.LayerSource;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Reads a prefix on demand. While anyone watches, all of them share one {@link Follower}. */
final class EtcdSource implements LayerSource {
  private final Store store;
  private final Duration checkPeriod;
  private final List<Subscription> subscriptions = new CopyOnWriteArrayList<>();
  private volatile @Nullable Follower follower;

  EtcdSource(Store store, Duration checkPeriod) {
    this.store = store;
    this.checkPeriod = checkPeriod;
  }

  @Override
  public void read(Output layers) throws InterruptedException {
    Follower following = follower;
    (following == null ? store.read() : following.read()).writeTo(layers);
  }

  @Override
  public void readKnown(Output layers) throws InterruptedException {
    Follower following = follower;
    (following == null ? store.read() : following.known()).writeTo(layers);
  }

  @Override
  public synchronized AutoCloseable watch(Runnable hint) {
    if (follower == null) {
      follower =
          Follower.start(store, checkPeriod, () -> subscriptions.forEach(each -> each.hint.run()));
    }
    Subscription subscription = new Subscription(hint);
    subscriptions.add(subscription);
    return subscription;
  }

  @Override
  public String toString() {
    return store.prefix().shownAs();
  }

  private final class Subscription implements AutoCloseable {
    private final Runnable hint;

    Subscription(Runnable hint) {
      this.hint = Objects.requireNonNull(hint);
    }

    @Override
    public void close() {
      Follower unneeded;
      synchronized (EtcdSource.this) {
        if (!subscriptions.remove(this) || !subscriptions.isEmpty()) {
          return;
        }
        unneeded = Objects.requireNonNull(follower);
        follower = null;
      }
      unneeded.stop();
    }
  }
}
