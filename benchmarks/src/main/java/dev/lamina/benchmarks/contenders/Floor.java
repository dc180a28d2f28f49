package dev.lamina.benchmarks.contenders;

import static dev.lamina.benchmarks.contenders.BareTree.flag;
import static dev.lamina.benchmarks.contenders.BareTree.list;
import static dev.lamina.benchmarks.contenders.BareTree.map;
import static dev.lamina.benchmarks.contenders.BareTree.real;
import static dev.lamina.benchmarks.contenders.BareTree.text;
import static dev.lamina.benchmarks.contenders.BareTree.whole;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The least that the work can cost on this YAML parser: a bare tree, bound by hand. */
final class Floor implements Contender {
  private static Map<String, Object> merged(List<String> layers) {
    Map<String, Object> merged = BareTree.parse(layers.get(0));
    for (String layer : layers.subList(1, layers.size())) {
      merged = BareTree.merge(merged, BareTree.parse(layer));
    }
    return merged;
  }

  @Override
  public void load(List<String> layers, Sink sink) {
    bind(merged(layers)).readAll(sink);
  }

  @Override
  public Overlay prepare(List<String> baseTexts, String overlayText) {
    Map<String, Object> base = merged(baseTexts);
    Map<String, Object> overlay = BareTree.parse(overlayText);
    return new Overlay() {
      @Override
      public void readTen(Sink sink) {
        Map<String, Object> root = BareTree.merge(base, overlay);
        sink.text(text(root, "name"));
        sink.text(text(map(root, "server"), "context-path"));
        sink.text(text(map(root, "database"), "schema"));
        sink.number(whole(map(map(root, "database"), "pool"), "max"));
        sink.number(whole(map(root, "cache"), "entries"));
        sink.number(whole(root, "workers"));
        sink.number(whole(map(root, "server"), "port"));
        sink.text(text(map(root, "database"), "url"));
        sink.text(text(map(root, "logging"), "format"));
        sink.flag(flag(map(root, "security"), "enabled"));
      }

      @Override
      public void readAll(Sink sink) {
        bind(BareTree.merge(base, overlay)).readAll(sink);
      }
    };
  }

  private static Settings bind(Map<String, Object> root) {
    Map<String, Object> server = map(root, "server");
    Map<String, Object> database = map(root, "database");
    Map<String, Object> pool = map(database, "pool");
    Map<String, Object> cache = map(root, "cache");
    Map<String, Object> logging = map(root, "logging");
    Map<String, Object> security = map(root, "security");
    Map<String, String> levels = new LinkedHashMap<>();
    for (Map.Entry<String, Object> level : map(logging, "levels").entrySet()) {
      levels.put(level.getKey(), (String) level.getValue());
    }
    Map<String, Boolean> features = new LinkedHashMap<>();
    for (Map.Entry<String, Object> feature : map(root, "features").entrySet()) {
      features.put(feature.getKey(), Boolean.valueOf((String) feature.getValue()));
    }
    Map<String, Object> written = map(root, "services");
    Map<String, Settings.Service> services = new LinkedHashMap<>();
    for (String name : written.keySet()) {
      Map<String, Object> s = map(written, name);
      services.put(
          name,
          new Settings.Service(
              text(s, "url"),
              whole(s, "port"),
              whole(s, "retries"),
              whole(s, "timeout-millis"),
              real(s, "weight"),
              flag(s, "critical")));
    }
    return new Settings(
        text(root, "name"),
        text(root, "version"),
        text(root, "banner"),
        whole(root, "workers"),
        new Settings.Server(
            text(server, "host"),
            whole(server, "port"),
            whole(server, "max-threads"),
            whole(server, "timeout-millis"),
            flag(server, "compression"),
            text(server, "context-path"),
            list(server, "allowed-hosts")),
        new Settings.Database(
            text(database, "url"),
            text(database, "user"),
            text(database, "schema"),
            flag(database, "read-only"),
            new Settings.Pool(
                whole(pool, "min"),
                whole(pool, "max"),
                whole(pool, "idle-millis"),
                flag(pool, "validate"))),
        new Settings.Cache(
            flag(cache, "enabled"),
            whole(cache, "entries"),
            real(cache, "load-factor"),
            Settings.Policy.valueOf(text(cache, "policy"))),
        new Settings.Logging(text(logging, "format"), text(logging, "file"), levels),
        new Settings.Security(
            flag(security, "enabled"),
            text(security, "issuer"),
            whole(security, "session-minutes"),
            list(security, "roles")),
        features,
        services);
  }
}
