package dev.lamina.examples.quickstart;

import dev.lamina.Layers;
import dev.lamina.diagnostic.ConfigException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** Prints a configuration's typed values with their origins, then the report for a broken one. */
public final class Quickstart {
  private Quickstart() {}

  public static void main(String[] args) {
    System.exit(run(System.getenv(), args, System.out, System.err));
  }

  static int run(Map<String, String> environment, String[] args, PrintStream out, PrintStream err) {
    try {
      Layers layers =
          Layers.builder()
              .classpath("defaults.yaml")
              .file(Path.of("config", "production.yaml"))
              .env("ORDERS")
              .args(args)
              .environment(environment)
              .build();
      print(AppConfigBinder.load(layers), out);
    } catch (ConfigException e) {
      err.println(e.getMessage());
      return 1;
    }

    out.println("\nAnd this is the report for a broken file:\n");
    Layers broken =
        Layers.builder().classpath("defaults.yaml").file(Path.of("config", "broken.yaml")).build();
    AppConfigBinder.binder().check(broken).forEach(problem -> out.println(problem.render() + "\n"));
    return 0;
  }

  private static void print(AppConfig config, PrintStream out) {
    var origins = AppConfigBinder.origins(config);
    row(out, "title", config.title(), origins.title());
    row(out, "workers", config.workers(), origins.workers());
    row(out, "server.port", config.server().port(), origins.server().port());
    row(out, "server.timeout", config.server().timeout(), origins.server().timeout());
    row(out, "plugins", config.plugins(), origins.plugins());
    row(out, "allowed-hosts", config.allowedHosts(), origins.allowedHosts());
    config
        .database()
        .ifPresent(
            database ->
                row(
                    out,
                    "database.password",
                    database.password(),
                    origins.database().orElseThrow().password()));
  }

  private static void row(PrintStream out, String key, Object value, Object origin) {
    out.printf(Locale.ROOT, "%-18s %-21s %s%n", key, value, origin);
  }
}
