package dev.lamina.examples.fleet;

import dev.lamina.Layers;
import dev.lamina.LiveConfig;
import dev.lamina.etcd.Etcd;
import io.etcd.jetcd.Client;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** One instance of the service, with a connection and a configuration of its own. */
final class Instance implements AutoCloseable {
  static final String PREFIX = "/config/orders/";

  private final String name;
  private final Client client;
  private final LiveConfig<Orders> live;
  private final BlockingQueue<String> log = new LinkedBlockingQueue<>();

  Instance(String name, Client client) {
    this.name = name;
    this.client = client;
    live =
        LiveConfig.start(
            Layers.builder().source(Etcd.source(client, PREFIX)), OrdersBinder.binder());
    log.add("starts with " + live.get());
    live.onChange(change -> log.add("takes " + change + " and runs with " + change.current()));
    live.onError(errors -> log.add("keeps " + live.get() + ":\n" + errors.get(0).render()));
  }

  /** Waits for the next thing that it does. */
  String next() throws InterruptedException {
    return name + " " + Objects.requireNonNullElse(log.poll(1, TimeUnit.MINUTES), "did nothing");
  }

  @Override
  public void close() {
    live.close();
    client.close();
  }
}
