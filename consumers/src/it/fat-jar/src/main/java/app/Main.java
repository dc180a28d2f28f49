package app;

import dev.lamina.Layers;
import dev.lamina.diagnostic.ConfigException;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    try {
      AppConfig config =
          AppConfigBinder.load(Layers.builder().classpath("defaults.yaml").args(args).build());
      System.out.println(Layers.class.getName());
      System.out.println(config.banner().inlineHtml() + " " + config.cache().bytes());
      System.out.println(config.workers() + " " + AppConfigBinder.origins(config).workers());
    } catch (ConfigException e) {
      System.out.println(e.getMessage());
    }
  }
}
