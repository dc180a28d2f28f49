package dev.lamina.examples.languageserver;

import dev.lamina.ConfigValue;
import dev.lamina.Merger;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.examples.languageserver.Settings.Language.Bridge;
import java.util.LinkedHashMap;
import java.util.Map;

/** The one rule that no annotation states: bridges merge by language, but an empty map clears. */
final class BridgeMerger implements Merger<Map<String, Bridge>> {
  @Override
  public Map<String, Bridge> merge(Map<String, Bridge> lower, Map<String, Bridge> higher) {
    Map<String, Bridge> merged = new LinkedHashMap<>(higher.isEmpty() ? Map.of() : lower);
    higher.forEach(
        (language, bridge) ->
            merged.merge(language, bridge, (low, high) -> high.enabled().isEmpty() ? low : high));
    return merged;
  }

  /**
   * A merger is not shown the entries that are null, so it would take {@code {"rust": null}} for
   * the empty map and turn every bridge off.
   */
  static void refuseNullEntries(ConfigValue options) {
    ConfigValue languages = options.get("languages");
    for (String host : languages.keys()) {
      ConfigValue bridges = languages.get(host).get("bridge");
      for (String embedded : bridges.keys()) {
        ConfigValue bridge = bridges.get(embedded);
        if (!bridge.exists()) {
          throw new ConfigException(
              Diagnostic.error(
                      "invalid-value",
                      bridge.path() + " must not be null",
                      bridge.origin().source())
                  .withDetail("to turn it off, write {\"enabled\": false}"));
        }
      }
    }
  }
}
