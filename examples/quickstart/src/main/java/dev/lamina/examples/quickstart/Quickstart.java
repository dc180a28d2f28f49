package dev.lamina.examples.quickstart;

import dev.lamina.Layers;
import java.nio.file.Path;
import java.util.Locale;

/** Prints a configuration's typed values with their origins, then the report for a broken one. */
public final class Quickstart {
  private Quickstart() {}

  public static void main(String[] args) {
    AppConfig config =
        AppConfigBinder.loadOrExit(
            Layers.builder()
                .classpath("defaults.yaml")
                .file(Path.of("config", "production.yaml"))
                .env("ORDERS")
                .args(args));
    print(config);

    System.out.println("\nAnd this is the report for a broken file:\n");
    Layers broken =
        Layers.builder().classpath("defaults.yaml").file(Path.of("config", "broken.yaml")).build();
    AppConfigBinder.binder().check(broken).forEach(problem -> System.out.println(problem + "\n"));
  }

  private static void print(AppConfig config) {
    var origins = AppConfigBinder.origins(config);
    row("title", config.title(), origins.title());
    row("workers", config.workers(), origins.workers());
    row("server.port", config.server().port(), origins.server().port());
    row("server.timeout", config.server().timeout(), origins.server().timeout());
    row("plugins", config.plugins(), origins.plugins());
    row("allowed-hosts", config.allowedHosts(), origins.allowedHosts());
    config
        .database()
        .ifPresent(
            database ->
                row(
                    "database.password",
                    database.password(),
                    origins.database().orElseThrow().password()));
  }

  private static void row(String key, Object value, Object origin) {
    System.out.printf(Locale.ROOT, "%-18s %-21s %s%n", key, value, origin);
  }
}
