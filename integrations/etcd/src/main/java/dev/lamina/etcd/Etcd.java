package dev.lamina.etcd;

import dev.lamina.spi.LayerSource;
import io.etcd.jetcd.Client;
import java.time.Duration;
import java.util.Objects;

/**
 * Reads configuration from etcd. Under a {@code LiveConfig}, one write reaches every instance of a
 * service, and each checks it before using it.
 *
 * <pre>{@code
 * try (Client client = Client.builder().endpoints("http://etcd:2379").build();
 *     LiveConfig<AppConfig> live = LiveConfig.start(
 *         Layers.builder().classpath("defaults.yaml").source(Etcd.source(client, "/config/orders/")),
 *         AppConfigBinder.binder())) {
 *   serve(live::get);
 * }
 * }</pre>
 *
 * <p>The keys under the prefix are read at one revision. One that is named as a file, such as
 * {@code app.yaml}, is a layer in that format, in key order. The others form one layer above those,
 * and are read as a key-per-file folder is: {@code db/pool-size} sets {@code db.pool-size}.
 */
public final class Etcd {
  private static final Duration TIMEOUT = Duration.ofSeconds(5);
  private static final Duration CHECK_PERIOD = Duration.ofSeconds(10);

  private Etcd() {}

  /**
   * The keys under a prefix. Reading fails if etcd leaves a request unanswered for five seconds.
   * The source is thread-safe, and any number of {@code LiveConfig}s share its one watch.
   *
   * @param client has the endpoints, credentials and TLS settings; the app closes it
   * @param prefix such as {@code /config/orders/}; one that ends in a letter or digit gets a slash
   */
  public static LayerSource source(Client client, String prefix) {
    return source(client, prefix, TIMEOUT);
  }

  /** As {@link #source(Client, String)}, with this time for etcd to answer each request. */
  public static LayerSource source(Client client, String prefix, Duration timeout) {
    return source(client, prefix, timeout, CHECK_PERIOD);
  }

  static LayerSource source(Client client, String prefix, Duration timeout, Duration checkPeriod) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException(EtcdMessages.notPositive(timeout));
    }
    return new EtcdSource(
        new Store(Objects.requireNonNull(client), Prefix.of(prefix), timeout), checkPeriod);
  }
}
