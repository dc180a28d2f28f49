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

  /** What the layers give under the schema's policies and key names, with secrets masked. */
  ConfigValue view(Layers layers);

  /** One layer that merges under this schema as the list does, and keeps every origin. */
  Layer flatten(Layers layers);
}
