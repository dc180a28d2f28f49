package dev.lamina.examples.lint;

import dev.lamina.ConfigValue;
import dev.lamina.Format;
import dev.lamina.Glob;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A checked configuration and the layers behind it. */
record Configuration(LintConfig settings, Layers layers) {
  private static final Pattern PRESET = Pattern.compile("markuplint:([\\w-]+)");

  /** Reads a file and all that it extends. */
  static Configuration load(Path file, Path presets) {
    LayersBuilder sources = Layers.builder().followExtends(name -> preset(name, presets));
    Layers layers =
        (file.endsWith(".markuplintrc") ? sources.file(file, Format.JSON) : sources.file(file))
            .build();
    LintConfigBinder.load(layers);
    return of(PlainFalse.enforce(layers));
  }

  private static Configuration of(Layers checked) {
    return new Configuration(LintConfigBinder.bind(checked), checked);
  }

  private static Optional<Layer> preset(String name, Path folder) {
    return Optional.of(PRESET.matcher(name))
        .filter(Matcher::matches)
        .map(match -> Layer.file(folder.resolve("preset." + match.group(1) + ".json")));
  }

  /** The configuration with its origins. */
  ConfigValue view() {
    return LintConfigBinder.binder().view(layers);
  }

  /** What holds for one file. An override that matches it is just one more layer. */
  Configuration forFile(Path file) {
    boolean merges = settings.overrideMode() == LintConfig.OverrideMode.MERGE;
    Layers stack = layers;
    // Files in two folders can give one pattern, so overrides are paired with globs by position.
    ConfigValue written = view().get("overrides");
    Iterator<ConfigValue> overrides =
        written.keys().stream().map(written::get).filter(ConfigValue::exists).iterator();
    for (Glob glob : settings.overrides().keySet()) {
      Layer override = overrides.next().asLayer();
      if (glob.matches(file)) {
        stack = PlainFalse.enforce(merges ? stack.with(override) : Layers.of(override));
      }
    }
    return of(stack);
  }

  boolean excludes(Path file) {
    return settings.excludeFiles().stream().anyMatch(glob -> glob.matches(file));
  }
}
