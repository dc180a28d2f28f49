package dev.lamina.benchmarks.contenders;

/** Reads every getter of the {@link Schema}, as {@link Settings} does for its components. */
final class SchemaValues {
  private SchemaValues() {}

  static void readAll(Schema config, Contender.Sink sink) {
    sink.text(config.name());
    sink.text(config.version());
    sink.text(config.banner());
    sink.number(config.workers());
    Schema.Server server = config.server();
    sink.text(server.host());
    sink.number(server.port());
    sink.number(server.maxThreads());
    sink.number(server.timeoutMillis());
    sink.flag(server.compression());
    sink.text(server.contextPath());
    sink.text(server.allowedHosts());
    Schema.Database database = config.database();
    sink.text(database.url());
    sink.text(database.user());
    sink.text(database.schema());
    sink.flag(database.readOnly());
    sink.number(database.pool().min());
    sink.number(database.pool().max());
    sink.number((double) database.pool().idleMillis());
    sink.flag(database.pool().validate());
    sink.flag(config.cache().enabled());
    sink.number(config.cache().entries());
    sink.number(config.cache().loadFactor());
    sink.text(config.cache().policy());
    sink.text(config.logging().format());
    sink.text(config.logging().file());
    sink.text(config.logging().levels());
    sink.flag(config.security().enabled());
    sink.text(config.security().issuer());
    sink.number(config.security().sessionMinutes());
    sink.text(config.security().roles());
    sink.text(config.features());
    for (Schema.Service service : config.services().values()) {
      sink.text(service.url());
      sink.number(service.port());
      sink.number(service.retries());
      sink.number(service.timeoutMillis());
      sink.number(service.weight());
      sink.flag(service.critical());
    }
  }
}
