package dev.lamina.processor.describe;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The keys that tie a part of a file to profiles. No schema has them, and any file may. */
final class ProfileKeys {
  private static final String PROFILES = "^%[\\w+@-]+(,[\\w+@-]+)*";

  private static final List<String> GROUPS =
      List.of("spring", "spring.config", "spring.config.activate");
  private static final List<String> CONDITIONS =
      List.of(
          "spring.profiles",
          "spring.config.activate.on-profile",
          "spring.config.activate.on-cloud-platform");

  private ProfileKeys() {}

  /** The patterns for the top of a file: a profile holds a whole file's keys, or one dotted key. */
  static Json profiles() {
    return Json.of(PROFILES + "$", Json.of("$ref", "#")).put(PROFILES + "\\.", true);
  }

  /**
   * The patterns for Spring's conditions in the map at a path, in nested and dotted spellings. They
   * are not properties, which editors would offer in every app.
   */
  static Json conditions(String path, Predicate<String> isOwnKey, Definitions definitions) {
    String start = path.isEmpty() ? "" : path + ".";
    Json patterns = new Json();
    for (String key : Stream.concat(GROUPS.stream(), CONDITIONS.stream()).toList()) {
      if (key.startsWith(start) && !isOwnKey.test(key.substring(start.length()))) {
        patterns.put(
            "^" + Patterns.anyOf(List.of(key.substring(start.length()))) + "$",
            GROUPS.contains(key) ? group(key, definitions) : true);
      }
    }
    return patterns;
  }

  private static Json group(String path, Definitions definitions) {
    return definitions.define(
        "under-" + path,
        Json.of("type", "object")
            .put("patternProperties", conditions(path, key -> false, definitions))
            .put("additionalProperties", false));
  }
}
