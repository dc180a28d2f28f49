package app;

import dev.lamina.Layers;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    AppConfig config =
        AppConfigBinder.load(
            Layers.builder().classpath("base.yaml").classpath("service.yaml").build());
    System.out.println(config.name() + " " + AppConfigBinder.origins(config).name());
    System.out.println(config.hosts() + " " + config.retry());
    System.out.println(config.workers() + " " + config.port());
  }
}
