package dev.lamina.processor.describe;

import dev.lamina.annotations.ConfigSchema;
import dev.lamina.processor.model.Choice;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.model.TypeNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Writes a JSON Schema of one layer: no key is required, and any may be null. It uses draft 7,
 * which editors support best.
 */
public final class JsonSchemaWriter {
  private final Schema schema;
  private final Map<Setting, List<SectionPath>> places;
  private final Map<Setting, String> names = new LinkedHashMap<>();
  private final Definitions definitions = new Definitions();

  private JsonSchemaWriter(Schema schema) {
    this.schema = schema;
    this.places =
        SectionPath.all(schema).stream()
            .collect(
                Collectors.groupingBy(
                    SectionPath::setting, LinkedHashMap::new, Collectors.toList()));
    for (Setting setting : places.keySet()) {
      if (!setting.isRoot()) {
        names.put(setting, freeName(setting));
      }
    }
  }

  public static String write(Schema schema) {
    return new JsonSchemaWriter(schema).document().text();
  }

  private Json document() {
    names.forEach((setting, name) -> definitions.define(name, definition(setting)));
    return Json.of("$schema", "http://json-schema.org/draft-07/schema#")
        .put("title", schema.root().name())
        .putAll(underPrefix(object(Setting.root(schema))))
        .put("definitions", definitions.json());
  }

  /** Each map on the way leads to any later one by a dotted key, and takes other programs' keys. */
  private Json underPrefix(Json root) {
    List<String> keys = schema.prefix().keys();
    Json map = root;
    for (int depth = keys.size() - 1; depth >= 0; depth--) {
      definitions.define("prefix-" + (depth + 1), map);
      Json properties = new Json();
      for (int end = depth + 1; end <= keys.size(); end++) {
        properties.put(
            String.join(".", keys.subList(depth, end)), Definitions.reference("prefix-" + end));
      }
      map = Json.of("properties", properties);
    }
    return keys.isEmpty()
        ? root
        : Json.of("type", List.of("object", "null"))
            .putAll(map)
            .put("patternProperties", ProfileKeys.profiles());
  }

  /** A name that needs no escaping in a reference. */
  private String freeName(Setting setting) {
    String stem = TypeNames.display(setting.type()).replaceAll("[^A-Za-z0-9]+", "_");
    String name = stem;
    for (int i = 2; names.containsValue(name) || name.equals(Definitions.PLACEHOLDER); i++) {
      name = stem + i;
    }
    return name;
  }

  private Json definition(Setting setting) {
    Json object = object(setting);
    return schema
        .section(setting.type())
        .shorthand()
        .filter(shorthand -> setting.option() == null)
        .map(
            shorthand ->
                Json.of("anyOf", List.of(object, values(setting, shorthand).asShorthand())))
        .orElse(object);
  }

  private Json object(Setting setting) {
    Json properties = Json.of("$schema", Json.of("type", "string"));
    Json patterns = new Json();
    if (setting.option() != null) {
      Json chosen = Json.of("enum", List.of(setting.option()));
      properties.put(Choice.TYPE_KEY, chosen);
      patterns.put("^" + Choice.TYPE_KEY + Patterns.TAG + "$", chosen);
    }
    List<String> allKeys = new ArrayList<>();
    for (Property property : setting.keys(schema)) {
      ValueSchemas values = values(setting, property);
      Json value = values.orNull();
      properties.put(property.key(), documentation(setting, property).putAll(value));
      for (String old : property.oldNames()) {
        properties.put(old, deprecated("Renamed to " + property.key() + ".").putAll(value));
      }
      List<String> keys = new ArrayList<>(List.of(property.key()));
      keys.addAll(property.oldNames());
      patterns.put("^" + Patterns.anyOf(keys) + Patterns.TAG + "$", value);
      values
          .removed()
          .ifPresent(
              items -> patterns.put("^" + Patterns.anyOf(keys) + Patterns.REMOVE_TAG + "$", items));
      allKeys.addAll(keys);
    }
    if (!allKeys.isEmpty()) {
      patterns.put("^" + Patterns.anyOf(allKeys) + Patterns.EXPRESSION_TAG + "$", true);
    }
    if (setting.isRoot()) {
      patterns.put("^x-", true);
    }
    boolean isStrict = setting.unknownKeys() == ConfigSchema.UnknownKeys.ERROR;
    for (SectionPath place : Objects.requireNonNull(places.get(setting))) {
      if (place.path().isEmpty()) {
        patterns.putAll(ProfileKeys.profiles());
      }
      if (isStrict) {
        patterns.putAll(ProfileKeys.conditions(place.path(), allKeys::contains, definitions));
      }
    }
    String description = schema.section(setting.type()).description();
    return (description.isEmpty() ? new Json() : Json.of("description", description))
        .put("type", setting.isRoot() ? List.of("object", "null") : "object")
        .put("properties", properties)
        .put("patternProperties", patterns)
        .put("additionalProperties", !isStrict);
  }

  private ValueSchemas values(Setting setting, Property property) {
    return new ValueSchemas(
        schema,
        definitions,
        property,
        setting.below(schema, property).stream()
            .map(below -> Definitions.reference(Objects.requireNonNull(names.get(below))))
            .toList());
  }

  /** Editors show only the description, so that holds all there is to say. */
  private Json documentation(Setting setting, Property property) {
    List<String> facts = new ArrayList<>();
    facts.add("Type: " + Wording.type(property.type()) + ".");
    facts.addAll(Wording.notes(property));
    facts.add("Across layers: " + Wording.merge(property, setting) + ".");
    if (!property.type().leaf().hasKeys()) {
      facts.add(
          Objects.requireNonNull(places.get(setting)).stream()
              .filter(place -> place.sameAs() == null)
              .map(place -> place.variableOf(property.key()))
              .collect(Collectors.joining(", ", "Environment: ", ".")));
    }
    Json json =
        Json.of(
            "description", (property.description() + "\n\n" + String.join("\n", facts)).strip());
    setting
        .defaultText(property)
        .ifPresent(text -> json.put("default", ScalarSchemas.value(text, property.type())));
    Property.Deprecation deprecation = property.deprecation();
    if (deprecation != null) {
      json.putAll(deprecated(deprecation.note().isEmpty() ? "Deprecated." : deprecation.note()));
    }
    return json;
  }

  /** Later drafts have the first keyword; VS Code and IntelliJ read the second. */
  private static Json deprecated(String message) {
    return Json.of("deprecated", true).put("deprecationMessage", message);
  }
}
