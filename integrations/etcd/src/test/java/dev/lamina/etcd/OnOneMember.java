package dev.lamina.etcd;

import dev.lamina.Layers;
import dev.lamina.LiveConfig;
import dev.lamina.spi.LayerSource;
import io.etcd.jetcd.Client;
import io.etcd.jetcd.options.DeleteOption;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** One etcd for a class of tests, emptied after each. */
abstract class OnOneMember {
  static final String PREFIX = "/config/orders/";

  static Cluster cluster;
  static Client operator;

  final Wire wire = new Wire();
  Client client;
  Keys keys;

  @BeforeAll
  static void startEtcd(@TempDir Path folder) throws IOException {
    // Each test skips itself, so that all are counted as skipped.
    if (Cluster.isInstalled()) {
      cluster = Cluster.start(folder, 1, "http", "--max-txn-ops=5000");
      operator = cluster.client().build();
    }
  }

  @AfterAll
  static void stopEtcd() {
    if (cluster != null) {
      operator.close();
      cluster.close();
    }
  }

  @BeforeEach
  void connect() throws Exception {
    Cluster.assumeInstalled();
    keys = new Keys(operator, PREFIX);
    keys.put("title", "t");
    client = cluster.client().interceptor(wire).build();
  }

  @AfterEach
  void clear() throws Exception {
    if (client != null) {
      client.close();
      Keys.done(
          operator
              .getKVClient()
              .delete(Keys.bytes("/"), DeleteOption.builder().isPrefix(true).build()));
    }
  }

  /** It waits long for an answer, and never checks by itself, so only an event can bring news. */
  LayerSource source() {
    return Etcd.source(client, PREFIX, Await.PATIENCE, Duration.ofDays(1));
  }

  static Orders load(LayerSource source) {
    return OrdersBinder.load(Layers.builder().source(source).build());
  }

  static LiveConfig<Orders> follow(LayerSource source) {
    LiveConfig<Orders> live =
        LiveConfig.start(
            Layers.builder().source(source), OrdersBinder.binder(), Duration.ofDays(1));
    live.onError(errors -> {});
    return live;
  }
}
