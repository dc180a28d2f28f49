package dev.lamina.processor.describe;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The parts of a JSON Schema that others refer to. A dash keeps a name apart from any section's.
 */
final class Definitions {
  static final String PLACEHOLDER = "placeholder";

  private final Json all = new Json();
  private final Map<String, String> nestingsByValue = new HashMap<>();

  static Json reference(String name) {
    return Json.of("$ref", "#/definitions/" + name);
  }

  /** Adds a definition, and returns a reference to it. */
  Json define(String name, Json schema) {
    all.put(name, schema);
    return reference(name);
  }

  /** Text with a placeholder in it. */
  Json placeholder() {
    return define(PLACEHOLDER, Json.of("type", "string").put("pattern", "\\$\\{"));
  }

  /** Text that is one placeholder. A fallback may hold more, so only its ends are looked at. */
  Json wholePlaceholder() {
    return define(
        "whole-placeholder", Json.of("type", "string").put("pattern", "^\\$\\{[\\s\\S]*\\}$"));
  }

  /** A value, or maps of any depth around such values. Equal values share one definition. */
  Json nesting(Json value) {
    String fresh = "nested-values-" + (nestingsByValue.size() + 1);
    String name = nestingsByValue.computeIfAbsent(value.text(), text -> fresh);
    Json map = Json.of("type", "object").put("additionalProperties", reference(name));
    return define(name, Json.of("anyOf", List.of(value, map)));
  }

  Json json() {
    return all;
  }
}
