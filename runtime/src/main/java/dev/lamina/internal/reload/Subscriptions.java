package dev.lamina.internal.reload;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.discovery.Chain;
import dev.lamina.internal.discovery.ExternalSource;
import dev.lamina.internal.discovery.Source;
import dev.lamina.internal.discovery.SourceReading;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The hints that a chain's own sources give. */
public final class Subscriptions implements AutoCloseable {
  private final Queue<AutoCloseable> open = new ConcurrentLinkedQueue<>();

  /**
   * Starts them all.
   *
   * @throws ConfigException if a source refuses
   */
  public void start(Chain chain, Runnable hint) {
    for (Source source : chain.sources()) {
      if (source instanceof ExternalSource external) {
        try {
          open.add(external.source().watch(hint));
        } catch (RuntimeException e) {
          throw new ConfigException(SourceReading.faults(external.source(), null, e));
        }
      }
    }
  }

  @Override
  public void close() {
    for (AutoCloseable subscription = open.poll();
        subscription != null;
        subscription = open.poll()) {
      try {
        subscription.close();
      } catch (Exception e) {
        ReloadMessages.logCrash("closing a source's watch", e);
      }
    }
  }
}
