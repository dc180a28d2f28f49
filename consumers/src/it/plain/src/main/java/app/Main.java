package app;

import dev.lamina.Layers;
import dev.lamina.diagnostic.ConfigException;
import java.nio.file.Path;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    try {
      AppConfig config =
          AppConfigBinder.load(
              Layers.builder()
                  .classpath("defaults.yaml")
                  .file(Path.of("app.toml"))
                  .args(args)
                  .build());
      System.out.println(config.plugins() + " " + config.server().timeout());
      System.out.println(
          config.server().port() + " " + AppConfigBinder.origins(config).server().port());
    } catch (ConfigException e) {
      System.out.println(e.getMessage());
    }
  }
}
