package dev.lamina.examples.languageserver;

import dev.lamina.ConfigValue;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import dev.lamina.LiveConfig;
import dev.lamina.diagnostic.ConfigException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
            .layer(dataFolder(environment))
            .userConfig(APP, FILE)
            .optionalFile(project.resolve(FILE))
            .args(args)
            .layer(editorLayer("{}"));
    live = LiveConfig.start(sources, SettingsBinder.binder());
  }

  /** The XDG specification has an empty or relative value ignored. */
  private static Layer dataFolder(Map<String, String> environment) {
    Path named = Path.of(environment.getOrDefault("XDG_DATA_HOME", ""));
    Path data =
        named.isAbsolute() ? named : Path.of(System.getProperty("user.home"), ".local", "share");
    return Layer.of("data folder", Map.of("searchPaths", List.of(data.resolve(APP))));
  }

  Settings settings() {
    return live.get();
  }

  /** What holds for a language, even one that no layer names. */
  Settings.Language language(String name) {
    return Objects.requireNonNull(withEntry("languages", name).languages().get(name));
  }

  /** The capture mappings of a language, even one that no layer names. */
  Settings.CaptureMappings captureMappings(String name) {
    return Objects.requireNonNull(withEntry("captureMappings", name).captureMappings().get(name));
  }

  /** An empty entry changes none that exists, and otherwise is just what {@code _} gives. */
  private Settings withEntry(String map, String name) {
    return SettingsBinder.bind(
        live.layers().with(Layer.of("lookup", Map.of(map, Map.of(name, Map.of())))));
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
    Layer options = editorLayer(json.strip().equals("null") ? "{}" : json);
    BridgeMerger.refuseNullEntries(Layers.of(options).root());
    live.replace(options);
  }

  private static Layer editorLayer(String json) {
    return Layer.parse("editor", json, Format.JSON);
  }

  @Override
  public void close() {
    live.close();
  }
}
