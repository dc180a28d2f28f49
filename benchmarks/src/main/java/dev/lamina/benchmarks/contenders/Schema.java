package dev.lamina.benchmarks.contenders;

import dev.lamina.annotations.ConfigSchema;
import io.smallrye.config.ConfigMapping;
import java.util.List;
import java.util.Map;

/** The workload as interfaces, for the two libraries that implement them. */
@ConfigSchema
@ConfigMapping
public interface Schema {
  String name();

  String version();

  String banner();

  int workers();

  Server server();

  Database database();

  Cache cache();

  Logging logging();

  Security security();

  Map<String, Boolean> features();

  Map<String, Service> services();

  interface Server {
    String host();

    int port();

    int maxThreads();

    int timeoutMillis();

    boolean compression();

    String contextPath();

    List<String> allowedHosts();
  }

  interface Database {
    String url();

    String user();

    String schema();

    boolean readOnly();

    Pool pool();
  }

  interface Pool {
    int min();

    int max();

    long idleMillis();

    boolean validate();
  }

  interface Cache {
    boolean enabled();

    int entries();

    double loadFactor();

    Settings.Policy policy();
  }

  interface Logging {
    String format();

    String file();

    Map<String, String> levels();
  }

  interface Security {
    boolean enabled();

    String issuer();

    int sessionMinutes();

    List<String> roles();
  }

  interface Service {
    String url();

    int port();

    int retries();

    int timeoutMillis();

    double weight();

    boolean critical();
  }
}
