package dev.lamina.etcd;

import static dev.lamina.etcd.OnOneMember.PREFIX;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.LiveConfig;
import dev.lamina.spi.LayerSource;
import io.etcd.jetcd.Client;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Instances follow a cluster of three while it fails. Every write sets two keys to one rising
 * number, so each change that an instance sees shows whether it was whole and in order.
 */
@Tag("cluster")
class ClusterTest {
  private final List<Client> clients = new ArrayList<>();
  private final List<LiveConfig<Orders>> instances = new ArrayList<>();
  private final List<String> faults = new CopyOnWriteArrayList<>();
  private Cluster cluster;
  private Keys keys;
  private int written;

  /** One instance is tied to each member, and a fourth may use any. */
  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    cluster = Cluster.start(folder, 3, "http");
    for (int member = 0; member < 3; member++) {
      clients.add(Client.builder().endpoints(cluster.endpoint(member)).build());
    }
    clients.add(cluster.client().build());
    keys = new Keys(clients.get(3), PREFIX);
    keys.put("title", "t");
    for (Client client : clients) {
      // With no periodic check, it is the watch and its recovery that must miss nothing.
      LayerSource source = Etcd.source(client, PREFIX, Duration.ofSeconds(2), Duration.ofDays(1));
      Await.until(() -> instances.add(OnOneMember.follow(source)));
    }
    instances.forEach(live -> live.onChange(this::inspect));
  }

  private void inspect(LiveConfig.Change<Orders> change) {
    Orders now = change.current();
    if (now.low() != now.high() || now.low() < change.previous().low()) {
      faults.add(change.previous() + " became " + now);
    }
  }

  @AfterEach
  void stop() {
    try {
      instances.forEach(LiveConfig::close);
      assertThat(faults).isEmpty();
      assertThat(Thread.getAllStackTraces().keySet())
          .noneMatch(thread -> thread.getName().startsWith("lamina-"));
    } finally {
      clients.forEach(Client::close);
      if (cluster != null) {
        cluster.close();
      }
    }
  }

  @Test
  void transactionsArriveWholeAndInOrderAndABadOneIsRefusedByAll() {
    CompletableFuture<Void> writing = CompletableFuture.runAsync(() -> write(200));
    while (!writing.isDone()) {
      // Readings race with events.
      instances.forEach(live -> Await.until(() -> reloads(live)));
    }
    writing.join();
    awaitLastWrite(instances);

    long revision = keys.put("low", "lots", "high", "0");
    for (LiveConfig<Orders> live : instances) {
      Await.until(() -> live.errors().toString().contains("orders/low@" + revision + ":1:1"));
      assertThat(live.errors().get(0).render()).contains("1 | lots");
      assertThat(live.get().high()).isEqualTo(written);
    }
    instances.forEach(LiveConfig::close);
    for (int member : List.of(0, 1, 2)) {
      Await.until(() -> cluster.metric(member, "etcd_debugging_mvcc_watch_stream_total") == 0);
    }
  }

  @Test
  void noWriteIsMissedWhenTheLeaderDiesAndHistoryIsCompacted() throws IOException {
    AtomicInteger leader = new AtomicInteger();
    Await.until(() -> cluster.metric(leader.incrementAndGet() % 3, "etcd_server_is_leader") == 1);
    LiveConfig<Orders> cutOff = instances.get(leader.get() % 3);
    write(10);
    cluster.kill(leader.get() % 3);
    write(10);
    keys.compact();
    awaitLastWrite(instances.stream().filter(live -> !live.equals(cutOff)).toList());
    assertThat(cutOff.get().low()).isLessThanOrEqualTo(10);

    cluster.startAll();
    awaitLastWrite(instances);
    write(1);
    awaitLastWrite(instances);
  }

  @Test
  void theLastGoodConfigurationOutlivesTheWholeCluster() throws IOException {
    write(1);
    awaitLastWrite(instances);
    cluster.killAll();
    for (LiveConfig<Orders> live : instances) {
      Await.until(() -> live.errors().toString().contains("Connection refused"));
      assertThat(live.get().low()).isEqualTo(1);
    }
    cluster.startAll();
    write(1);
    awaitLastWrite(instances);
  }

  private static boolean reloads(LiveConfig<Orders> live) {
    live.reload();
    return true;
  }

  private void write(int times) {
    for (int i = 0; i < times; i++) {
      written++;
      keys.put("low", "" + written, "app.yaml", "high: " + written);
    }
  }

  private void awaitLastWrite(List<LiveConfig<Orders>> some) {
    some.forEach(live -> Await.until(() -> live.get().low() == written && live.errors().isEmpty()));
  }
}
