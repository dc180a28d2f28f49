package dev.lamina.benchmarks.contenders;

import java.util.List;
import java.util.Map;

/**
 * The workload as records, for the libraries that bind to them and those that are bound by hand.
 */
public record Settings(
    String name,
    String version,
    String banner,
    int workers,
    Server server,
    Database database,
    Cache cache,
    Logging logging,
    Security security,
    Map<String, Boolean> features,
    Map<String, Service> services) {
  public enum Policy {
    LRU,
    LFU
  }

  public record Server(
      String host,
      int port,
      int maxThreads,
      int timeoutMillis,
      boolean compression,
      String contextPath,
      List<String> allowedHosts) {}

  public record Database(String url, String user, String schema, boolean readOnly, Pool pool) {}

  public record Pool(int min, int max, long idleMillis, boolean validate) {}

  public record Cache(boolean enabled, int entries, double loadFactor, Policy policy) {}

  public record Logging(String format, String file, Map<String, String> levels) {}

  public record Security(boolean enabled, String issuer, int sessionMinutes, List<String> roles) {}

  public record Service(
      String url, int port, int retries, int timeoutMillis, double weight, boolean critical) {}

  void readAll(Contender.Sink sink) {
    sink.text(name);
    sink.text(version);
    sink.text(banner);
    sink.number(workers);
    sink.text(server.host());
    sink.number(server.port());
    sink.number(server.maxThreads());
    sink.number(server.timeoutMillis());
    sink.flag(server.compression());
    sink.text(server.contextPath());
    sink.text(server.allowedHosts());
    sink.text(database.url());
    sink.text(database.user());
    sink.text(database.schema());
    sink.flag(database.readOnly());
    sink.number(database.pool().min());
    sink.number(database.pool().max());
    sink.number((double) database.pool().idleMillis());
    sink.flag(database.pool().validate());
    sink.flag(cache.enabled());
    sink.number(cache.entries());
    sink.number(cache.loadFactor());
    sink.text(cache.policy());
    sink.text(logging.format());
    sink.text(logging.file());
    sink.text(logging.levels());
    sink.flag(security.enabled());
    sink.text(security.issuer());
    sink.number(security.sessionMinutes());
    sink.text(security.roles());
    sink.text(features);
    for (Service service : services.values()) {
      sink.text(service.url());
      sink.number(service.port());
      sink.number(service.retries());
      sink.number(service.timeoutMillis());
      sink.number(service.weight());
      sink.flag(service.critical());
    }
  }
}
