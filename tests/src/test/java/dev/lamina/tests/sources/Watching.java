package dev.lamina.tests.sources;

import dev.lamina.LayersBuilder;
import dev.lamina.LiveConfig;
import dev.lamina.diagnostic.Diagnostic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;

/** A test of a live configuration. Only a test that fails runs into the timeout. */
@Timeout(120)
abstract class Watching extends InFolder {
  final BlockingQueue<LiveConfig.Change<Service>> changes = new LinkedBlockingQueue<>();
  final BlockingQueue<List<Diagnostic>> refusals = new LinkedBlockingQueue<>();
  private final List<LiveConfig<Service>> started = new ArrayList<>();

  LiveConfig<Service> watch(LayersBuilder sources) {
    return start(sources, Duration.ofMillis(5));
  }

  /** Reloads only when it is told to. */
  LiveConfig<Service> manual(LayersBuilder sources) {
    return start(sources, Duration.ofDays(1));
  }

  private LiveConfig<Service> start(LayersBuilder sources, Duration interval) {
    LiveConfig<Service> live = LiveConfig.start(sources, ServiceBinder.binder(), interval);
    live.onChange(changes::add);
    live.onError(refusals::add);
    started.add(live);
    return live;
  }

  static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(2);
    }
  }

  static void awaitTitle(LiveConfig<Service> live, String title) throws InterruptedException {
    await(() -> live.get().title().equals(title));
  }

  @AfterEach
  void closeAll() {
    started.forEach(LiveConfig::close);
  }
}
