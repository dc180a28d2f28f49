package dev.lamina.examples.languageserver;

import dev.lamina.ConfigValue;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import dev.lamina.LiveConfig;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/** The settings of one open project, which follow its files and the editor's options. */
final class Workspace implements AutoCloseable {
  private static final String APP = "treesitter-ls";
  private static final String FILE = APP + ".toml";

  private final LiveConfig<Settings> live;

  /** In the arguments, {@code --config PATH} replaces the project's file. */
  Workspace(Path project, Map<String, String> environment, String... args) {
    LayersBuilder sources =
        Layers.builder()
            .environment(environment)
            .classpath("dev/lamina/examples/languageserver/defaults.toml")
            .userConfig(APP, FILE)
            .optionalFile(project.resolve(FILE))
            .args(args)
            .layer(editorLayer("{}"));
    live = LiveConfig.start(sources, SettingsBinder.binder());
  }

  Settings settings() {
    return live.get();
  }

  /** The settings with their origins. */
  ConfigValue view() {
    return SettingsBinder.binder().view(live.layers());
  }

  void onChange(Consumer<LiveConfig.Change<Settings>> listener) {
    live.onChange(listener);
  }

  /**
   * Replaces all that the editor sent before.
   *
   * @throws ConfigException if the options are not valid; the settings then stay as they were
   */
  void setEditorOptions(String json) {
    // An editor that has no options sends null.
    live.replace(editorLayer(json.strip().equals("null") ? "{}" : json));
  }

  private static Layer editorLayer(String json) {
    return Layer.parse("editor", json, Format.JSON);
  }

  @Override
  public void close() {
    live.close();
  }
}
