package dev.lamina.benchmarks;

import dev.lamina.Layers;
import dev.lamina.LiveConfig;
import dev.lamina.etcd.Etcd;
import dev.lamina.examples.fleet.LocalEtcd;
import dev.lamina.examples.fleet.Orders;
import dev.lamina.examples.fleet.OrdersBinder;
import io.etcd.jetcd.ByteSequence;
import io.etcd.jetcd.Client;
import io.etcd.jetcd.options.GetOption;
import io.etcd.jetcd.options.WatchOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Times a write to etcd until the last of 200 followers has it. Each has a watch of its own: first
 * over a client of its own, as in a fleet, and then over one client for all. The kinds of follower
 * take turns, so that drift hits all alike.
 */
final class Fleet {
  private static final int FOLLOWERS = 200;
  private static final int WARM_UP = Integer.getInteger("fleet.warmup", 300);
  private static final int ROUNDS = Integer.getInteger("fleet.rounds", 301);
  private static final List<String> PREFIXES = List.of("/bare/", "/live/", "/reading/");

  private final Semaphore arrivals = new Semaphore(0);
  private final List<AutoCloseable> followers = new ArrayList<>();

  private Fleet() {}

  public static void main(String[] args) throws Exception {
    if (!LocalEtcd.isInstalled()) {
      System.out.println("etcd was not measured: there is none on the PATH");
      return;
    }
    measure(FOLLOWERS);
    measure(1);
  }

  private static void measure(int clientCount) throws Exception {
    try (LocalEtcd etcd = new LocalEtcd()) {
      for (String prefix : PREFIXES) {
        etcd.put(prefix + "app.yaml", "workers: 1\ntimeout: 30s\n");
      }
      Fleet fleet = new Fleet();
      List<Client> clients = Stream.generate(etcd::connect).limit(clientCount).toList();
      for (int i = 0; i < FOLLOWERS; i++) {
        fleet.addOneOfEach(clients.get(i % clientCount));
      }
      double[] millis = fleet.medians(etcd);
      for (AutoCloseable follower : fleet.followers) {
        follower.close();
      }
      clients.forEach(Client::close);
      System.out.printf(
          Locale.ROOT,
          "a write to etcd reaches the last of %d over %d clients: bare watches %.1f ms; LiveConfigs %.1f ms"
              + " (%.2f times); bare watches that then read the prefix %.1f ms (%.2f times)%n",
          FOLLOWERS,
          clientCount,
          millis[0],
          millis[1],
          millis[1] / millis[0],
          millis[2],
          millis[2] / millis[0]);
    }
  }

  private void addOneOfEach(Client client) {
    watch(client, PREFIXES.get(0), arrivals::release);

    LiveConfig<Orders> live =
        LiveConfig.start(
            Layers.builder().source(Etcd.source(client, PREFIXES.get(1))), OrdersBinder.binder());
    live.onChange(change -> arrivals.release());
    followers.add(live);

    GetOption all = GetOption.builder().isPrefix(true).build();
    ByteSequence start = ByteSequence.from(PREFIXES.get(2), StandardCharsets.UTF_8);
    watch(
        client,
        PREFIXES.get(2),
        () -> {
          var unused = client.getKVClient().get(start, all).thenRun(arrivals::release);
        });
  }

  /** It starts after the first writes, so it misses nothing however late etcd sets it up. */
  private void watch(Client client, String prefix, Runnable onEvent) {
    WatchOption options =
        WatchOption.builder().isPrefix(true).withRevision(PREFIXES.size() + 2L).build();
    followers.add(
        client
            .getWatchClient()
            .watch(
                ByteSequence.from(prefix, StandardCharsets.UTF_8),
                options,
                reply -> reply.getEvents().forEach(event -> onEvent.run())));
  }

  private double[] medians(LocalEtcd etcd) throws IOException, InterruptedException {
    double[][] times = new double[PREFIXES.size()][ROUNDS];
    for (int round = -WARM_UP; round < ROUNDS; round++) {
      for (int kind = 0; kind < PREFIXES.size(); kind++) {
        // Lets the last turn's threads come to rest.
        Thread.sleep(5);
        long start = System.nanoTime();
        etcd.put(PREFIXES.get(kind) + "workers", Integer.toString(round + WARM_UP + 2));
        if (!arrivals.tryAcquire(FOLLOWERS, 1, TimeUnit.MINUTES)) {
          throw new IllegalStateException("a write to " + PREFIXES.get(kind) + " was missed");
        }
        times[kind][Math.max(round, 0)] = (System.nanoTime() - start) / 1e6;
      }
    }
    return Arrays.stream(times)
        .mapToDouble(all -> Arrays.stream(all).sorted().toArray()[ROUNDS / 2])
        .toArray();
  }
}
