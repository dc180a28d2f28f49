package dev.lamina.hocon;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigObject;
import dev.lamina.Layer;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.source.SourceInfo;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Makes a layer of a {@link Config} that is loaded already, such as Pekko's. To read a file, give
 * it to {@code Layers.builder()} as any other.
 *
 * <pre>{@code
 * Layers layers = Layers.builder()
 *     .layer(Hocon.layer(ConfigFactory.load().getConfig("orders")))
 *     .env("ORDERS")
 *     .build();
 * }</pre>
 */
public final class Hocon {
  private Hocon() {}

  /**
   * A layer with the values of a {@code Config}, which is resolved first if it has not been. The
   * local files and resources that its origins name are read again, for columns and snippets.
   *
   * @throws ConfigException if a substitution cannot be resolved, or the resolved values are past
   *     the default limits
   */
  public static Layer layer(Config config) {
    OriginFiles files = new OriginFiles();
    ConfigObject root;
    try {
      root = config.resolve().root();
    } catch (com.typesafe.config.ConfigException e) {
      SourceInfo line =
          Optional.ofNullable(e.origin())
              .flatMap(files::lineOf)
              .<SourceInfo>map(Line::span)
              .orElse(HoconMessages.described(e.origin()));
      throw new ConfigException(HoconMessages.unresolved(e, line, List.of()));
    } catch (StackOverflowError e) {
      throw new ConfigException(HoconMessages.chainTooLong("Config"));
    }
    return Layer.write(
        Objects.requireNonNullElse(OriginFiles.nameOf(root.origin()), "Config"),
        out -> new ValueWriter(out, files, new Definitions(), new Variables(Map.of())).write(root));
  }
}
