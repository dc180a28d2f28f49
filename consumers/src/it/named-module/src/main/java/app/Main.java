package app;

import dev.lamina.Layers;
import dev.lamina.diagnostic.ConfigException;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // The second resource lies in a package, which the module does not open.
    AppConfig config =
        AppConfigBinder.load(
            Layers.builder().classpath("defaults.yaml").classpath("app/site.json").build());
    System.out.println(Main.class.getModule() + ", " + Layers.class.getModule());
    System.out.println(config.workers() + " " + config.hosts() + " " + config.stores());
    System.out.println(AppConfigBinder.origins(config).banner());
    try {
      System.out.println(config.banner().inlineHtml());
    } catch (ConfigException e) {
      System.out.println(e.diagnostics().get(0).message());
    }
  }
}
