package dev.lamina;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import java.util.List;

/**
 * Binds layers to one schema. Each generated binder class hands one out, for code that works with
 * any schema.
 *
 * <pre>{@code
 * Binder<AppConfig> binder = AppConfigBinder.binder();
 * binder.check(layers).forEach(System.err::println);
 * System.out.println(binder.view(layers).at("server.port").explain());
 * }</pre>
 *
 * <p>Do not implement this interface: later releases may add to it.
 *
 * @param <T> the schema
 */
public interface Binder<T> {
  /**
   * Binds and checks everything now. Warnings go to the {@link System.Logger} named {@code
   * dev.lamina}.
   *
   * @throws ConfigException with every error
   */
  T load(Layers layers);

  /**
   * Binds without reading. A getter resolves on its first call, and a bad value throws from its own
   * getter only. A record is read whole, when it is first asked for.
   */
  T bind(Layers layers);

  /** The errors and warnings that {@link #load} would report, in layer and line order. */
  List<Diagnostic> check(Layers layers);

  /**
   * As {@link #check}, for layers that a deployment will complete. A missing value, a placeholder
   * that names nothing, and a check that needs either, are no faults.
   */
  default List<Diagnostic> checkPartial(Layers layers) {
    throw new UnsupportedOperationException("only a generated binder can tell what is missing");
  }

  /**
   * A binder for the same schema at another path, which takes the place of the schema's prefix.
   * Keys outside the path are left to other programs.
   *
   * <pre>{@code
   * Tenant acme = TenantBinder.binder().at("tenants.acme").load(layers);
   * }</pre>
   *
   * @throws IllegalArgumentException if the path is malformed, or has an index
   */
  default Binder<T> at(String path) {
    throw new UnsupportedOperationException("only a generated binder can be moved");
  }

  /**
   * All the configuration of a {@code main} method. It reads and checks the sources, and prints any
   * warnings and errors to standard error. After an error it exits with 1. If the arguments hold
   * {@code --help}, and the schema has no such key, it prints every option to standard output and
   * exits with 0.
   *
   * <pre>{@code
   * AppConfig config = AppConfigBinder.loadOrExit(Layers.builder().env("APP").args(args));
   * }</pre>
   */
  default T loadOrExit(LayersBuilder sources) {
    return Launch.loadOrExit(this, sources);
  }

  /**
   * As {@link LayersBuilder#build}, but the report on a file that cannot be read masks this
   * schema's secrets too, and not only the keys that look secret.
   *
   * @throws ConfigException if a source cannot be read
   */
  default Layers read(LayersBuilder sources) {
    return Launch.read(this, sources);
  }

  /**
   * What the layers give under the schema's policies and key names, with secrets masked. Under a
   * prefix its paths are whole, as those in messages are.
   */
  ConfigValue view(Layers layers);

  /** One layer that merges under this schema as the list does, and keeps every origin. */
  Layer flatten(Layers layers);
}
