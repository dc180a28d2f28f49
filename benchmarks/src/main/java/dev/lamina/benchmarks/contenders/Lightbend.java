package dev.lamina.benchmarks.contenders;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigRenderOptions;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lightbend Config, which reads HOCON and is bound by hand: that is faster than its bean factory.
 */
final class Lightbend implements Contender {
  @Override
  public String translate(String yaml) {
    Config typed = ConfigFactory.parseMap(SmallRye.readYaml(Contender.super.translate(yaml)));
    return typed.root().render(ConfigRenderOptions.concise().setJson(false).setFormatted(true));
  }

  @Override
  public String extension() {
    return ".conf";
  }

  /** With system properties on top and substitutions resolved, as its own {@code load} has it. */
  @Override
  public void start(List<Path> files, Sink sink) {
    Config merged = ConfigFactory.empty();
    for (Path file : files) {
      merged = ConfigFactory.parseFile(file.toFile()).withFallback(merged);
    }
    bind(ConfigFactory.load(merged)).readAll(sink);
  }

  private static Config merged(List<String> layers) {
    Config merged = ConfigFactory.parseString(layers.get(0));
    for (String layer : layers.subList(1, layers.size())) {
      merged = ConfigFactory.parseString(layer).withFallback(merged);
    }
    return merged;
  }

  @Override
  public void load(List<String> layers, Sink sink) {
    bind(merged(layers)).readAll(sink);
  }

  @Override
  public Overlay prepare(List<String> baseTexts, String overlayText) {
    Config base = merged(baseTexts);
    Config overlay = ConfigFactory.parseString(overlayText);
    return new Overlay() {
      @Override
      public void readTen(Sink sink) {
        Config config = overlay.withFallback(base);
        sink.text(config.getString("name"));
        sink.text(config.getString("server.context-path"));
        sink.text(config.getString("database.schema"));
        sink.number(config.getInt("database.pool.max"));
        sink.number(config.getInt("cache.entries"));
        sink.number(config.getInt("workers"));
        sink.number(config.getInt("server.port"));
        sink.text(config.getString("database.url"));
        sink.text(config.getString("logging.format"));
        sink.flag(config.getBoolean("security.enabled"));
      }

      @Override
      public void readAll(Sink sink) {
        bind(overlay.withFallback(base)).readAll(sink);
      }
    };
  }

  private static Settings bind(Config root) {
    Config server = root.getConfig("server");
    Config database = root.getConfig("database");
    Config pool = database.getConfig("pool");
    Config cache = root.getConfig("cache");
    Config logging = root.getConfig("logging");
    Config security = root.getConfig("security");
    Config written = root.getConfig("services");
    Map<String, Settings.Service> services = new LinkedHashMap<>();
    for (String name : written.root().keySet()) {
      Config s = written.getConfig(name);
      services.put(
          name,
          new Settings.Service(
              s.getString("url"),
              s.getInt("port"),
              s.getInt("retries"),
              s.getInt("timeout-millis"),
              s.getDouble("weight"),
              s.getBoolean("critical")));
    }
    return new Settings(
        root.getString("name"),
        root.getString("version"),
        root.getString("banner"),
        root.getInt("workers"),
        new Settings.Server(
            server.getString("host"),
            server.getInt("port"),
            server.getInt("max-threads"),
            server.getInt("timeout-millis"),
            server.getBoolean("compression"),
            server.getString("context-path"),
            server.getStringList("allowed-hosts")),
        new Settings.Database(
            database.getString("url"),
            database.getString("user"),
            database.getString("schema"),
            database.getBoolean("read-only"),
            new Settings.Pool(
                pool.getInt("min"),
                pool.getInt("max"),
                pool.getLong("idle-millis"),
                pool.getBoolean("validate"))),
        new Settings.Cache(
            cache.getBoolean("enabled"),
            cache.getInt("entries"),
            cache.getDouble("load-factor"),
            cache.getEnum(Settings.Policy.class, "policy")),
        new Settings.Logging(
            logging.getString("format"),
            logging.getString("file"),
            values(logging, "levels", String.class)),
        new Settings.Security(
            security.getBoolean("enabled"),
            security.getString("issuer"),
            security.getInt("session-minutes"),
            security.getStringList("roles")),
        values(root, "features", Boolean.class),
        services);
  }

  private static <T> Map<String, T> values(Config in, String key, Class<T> type) {
    Map<String, T> values = new LinkedHashMap<>();
    for (Map.Entry<String, Object> entry : in.getObject(key).unwrapped().entrySet()) {
      values.put(entry.getKey(), type.cast(entry.getValue()));
    }
    return values;
  }
}
