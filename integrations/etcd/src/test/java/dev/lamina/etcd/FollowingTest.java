package dev.lamina.etcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Layers;
import dev.lamina.LiveConfig;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.spi.LayerSource;
import io.etcd.jetcd.Client;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class FollowingTest extends OnOneMember {
  private static final String WATCHERS = "etcd_debugging_mvcc_watcher_total";
  private static final String STREAMS = "etcd_debugging_mvcc_watch_stream_total";

  @Test
  void changesArriveWithoutARead() {
    try (LiveConfig<Orders> live = follow(source())) {
      long revision = keys.put("low", "1", "app.yaml", "high: 2");
      Await.until(() -> live.get().high() == 2);
      assertThat(OrdersBinder.origins(live.get()).low())
          .hasToString("etcd:/config/orders/low@" + revision + ":1:1");
      keys.put("low", null);
      Await.until(() -> live.get().low() == 0);
      assertThat(wire.reads).hasValue(1);
    }
  }

  @Test
  void aBadValueIsRefusedUntilItIsMended() {
    try (LiveConfig<Orders> live = follow(source())) {
      long revision = keys.put("low", "lots", "high", "5");
      Await.until(() -> !live.errors().isEmpty());
      assertThat(live.errors().get(0).render())
          .contains("etcd:/config/orders/low@" + revision + ":1:1", "1 | lots");
      assertThat(live.get().high()).isZero();
      keys.put("low", "1");
      Await.until(() -> live.get().high() == 5 && live.errors().isEmpty());
    }
  }

  @Test
  void reloadAsksEtcdItself() {
    wire.losingEvents = true;
    try (LiveConfig<Orders> live = follow(source())) {
      keys.put("low", "1");
      live.reload();
      assertThat(live.get().low()).isEqualTo(1);
    }
  }

  @Test
  void theCheckFindsWritesAndDeletesWhoseEventsWereLost() {
    wire.losingEvents = true;
    try (LiveConfig<Orders> live =
        follow(Etcd.source(client, PREFIX, Await.PATIENCE, Duration.ofMillis(100)))) {
      keys.put("low", "1");
      Await.until(() -> live.get().low() == 1);
      keys.put("low", null);
      Await.until(() -> live.get().low() == 0);
    }
  }

  @Test
  void aCheckThatFindsNothingKeepsTheWatch() {
    keys.put("low", "1", "high", "1");
    try (LiveConfig<Orders> live =
        follow(Etcd.source(client, PREFIX, Await.PATIENCE, Duration.ofMillis(20)))) {
      Layers first = live.layers();
      new Keys(operator, "/other/").put("key", "value");
      int reads = wire.reads.get();
      Await.until(() -> wire.reads.get() > reads + 5 && wire.watches.get() > 0);
      assertThat(wire.watches).hasValue(1);
      assertThat(live.layers()).isSameAs(first);
    }
  }

  @Test
  void anEventAfterALostOneIsNotAppliedToHalfATransaction() {
    try (LiveConfig<Orders> live = follow(source())) {
      List<String> seen = new CopyOnWriteArrayList<>();
      live.onChange(change -> seen.add(change.current().low() + "-" + change.current().high()));
      wire.losingEvents = true;
      keys.put("low", "1", "high", "1");
      Await.until(() -> wire.lost.get() == 1);
      wire.losingEvents = false;
      keys.put("low", "2");
      Await.until(() -> !seen.isEmpty());
      assertThat(seen).containsExactly("2-1");
    }
  }

  @Test
  void aWatchWhoseStartWasCompactedLeadsToARead() {
    wire.beforeWatch =
        () -> {
          wire.beforeWatch = () -> {};
          keys.put("low", "1");
          keys.compact();
        };
    try (LiveConfig<Orders> live = follow(source())) {
      Await.until(() -> live.get().low() == 1);
      keys.put("low", "2");
      Await.until(() -> live.get().low() == 2);
    }
  }

  @Test
  void anEventTooLargeForTheClientLeadsToARead() {
    try (Client narrow = cluster.client().maxInboundMessageSize(10_000).build();
        LiveConfig<Orders> live =
            follow(Etcd.source(narrow, PREFIX, Await.PATIENCE, Duration.ofDays(1)))) {
      keys.put("labels/a", "x".repeat(6000), "labels/b", "x".repeat(6000));
      Await.until(() -> live.get().labels().size() == 2);
    }
  }

  @Test
  void liveConfigsShareOneWatchAndTheLastToCloseEndsIt() throws IOException {
    Await.until(() -> cluster.metric(0, STREAMS) == 0);
    LayerSource shared = source();
    try (LiveConfig<Orders> staying = follow(shared)) {
      try (LiveConfig<Orders> leaving = follow(shared)) {
        keys.put("low", "1");
        Await.until(() -> staying.get().low() == 1 && leaving.get().low() == 1);
        assertThat(cluster.metric(0, WATCHERS)).isEqualTo(1);
      }
      keys.put("low", "2");
      Await.until(() -> staying.get().low() == 2);
    }
    assertNothingIsLeft();
    try (LiveConfig<Orders> later = follow(shared)) {
      keys.put("low", "3");
      Await.until(() -> later.get().low() == 3);
    }
  }

  @Test
  void closingAtOnceOrFailingToStartLeavesNothing() {
    for (int i = 0; i < 20; i++) {
      follow(source()).close();
    }
    keys.put("low", "lots");
    assertThatThrownBy(() -> follow(source())).isInstanceOf(ConfigException.class);
    assertNothingIsLeft();
  }

  private static void assertNothingIsLeft() {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("lamina-"));
    Await.until(() -> cluster.metric(0, WATCHERS) == 0 && cluster.metric(0, STREAMS) == 0);
  }
}
