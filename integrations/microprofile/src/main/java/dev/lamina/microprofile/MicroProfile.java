package dev.lamina.microprofile;

import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.diagnostic.ConfigException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.spi.ConfigSource;

/**
 * Gives the sources of a MicroProfile {@link Config} as layers.
 *
 * <pre>{@code
 * @Produces
 * @Singleton
 * MailConfig mail(Config config) {
 *   return MailConfigBinder.load(MicroProfile.layers(config));
 * }
 * }</pre>
 */
public final class MicroProfile {
  private MicroProfile() {}

  /**
   * Each source as it is now, lowest ordinal first. The keys of an active profile, such as {@code
   * %dev.port}, make a layer over their source's plain keys. Expressions are resolved by the {@code
   * Config}, and an empty value unsets its key.
   *
   * <p>The layers hold the framework's keys and the system's too, so give the schema a prefix.
   *
   * @throws ConfigException if a source cannot be read
   */
  public static Layers layers(Config config) {
    List<ConfigSource> highestFirst = new ArrayList<>();
    config.getConfigSources().forEach(highestFirst::add);
    Profiles profiles = Profiles.of(config);
    Values values = new Values(config);
    List<Layer> layers = new ArrayList<>();
    for (ConfigSource source : highestFirst) {
      layers.addAll(0, new SourceLayers(source, profiles, values).read());
    }
    return Layers.of(layers.toArray(Layer[]::new));
  }
}
