package dev.lamina.processor.describe;

import dev.lamina.annotations.Interpretation;
import dev.lamina.internal.syntax.EnumNames;
import dev.lamina.internal.syntax.Scalar;
import dev.lamina.processor.model.Constraint;
import dev.lamina.processor.model.Policy;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The JSON Schema of one key's value in one layer, as a list of the forms that it may take. */
final class ValueSchemas {
  private final Schema schema;
  private final Definitions definitions;
  private final Property property;
  private final List<Json> sections;

  /** The last argument refers to the sections at the bottom of the key's type. */
  ValueSchemas(Schema schema, Definitions definitions, Property property, List<Json> sections) {
    this.schema = schema;
    this.definitions = definitions;
    this.property = property;
    this.sections = sections;
  }

  /** Any form of the value, or the null that unsets it. */
  Json orNull() {
    return union(forms(), true);
  }

  /** The forms that can stand for a whole section, where this key is its shorthand. */
  Json asShorthand() {
    return new Json()
        .putAll(union(forms(), false))
        .put("not", Json.of("type", List.of("object", "null")));
  }

  /** What {@code "key!remove"} may hold, if the key can be a list. */
  Optional<Json> removed() {
    ValueType type = property.type().unwrapped();
    if (!type.isSequence()) {
      return takesAnyShape(type) ? Optional.of(new Json()) : Optional.empty();
    }
    List<Json> item = new ArrayList<>(forms(type.inner(), List.of()));
    item.addAll(names(type.inner().unwrapped()));
    List<Json> forms = new ArrayList<>();
    forms.add(
        Json.of("type", List.of("array")).put("items", union(item, type.inner().isOptional())));
    forms.addAll(property.policy().oneOrMany() ? item : List.of(definitions.wholePlaceholder()));
    return Optional.of(union(forms, false));
  }

  /** Under {@code @Concat(by)}, the forms of the name that stands for an item. */
  private List<Json> names(ValueType item) {
    Policy.Concat concat = property.policy().concat();
    if (concat == null || concat.by().isEmpty()) {
      return List.of();
    }
    return schema.sectionsOf(item).stream()
        .flatMap(section -> section.property(concat.by()).stream())
        .limit(1)
        .flatMap(name -> forms(name.type(), List.of()).stream())
        .toList();
  }

  private static boolean takesAnyShape(ValueType type) {
    return type.kind() == Kind.RAW || type.kind() == Kind.CONVERTED;
  }

  private List<Json> forms() {
    List<Json> forms = new ArrayList<>(forms(property.type(), List.of()));
    if (property.policy().oneOrMany()) {
      forms.addAll(forms(property.type().unwrapped().inner(), List.of()));
    }
    return forms;
  }

  private List<Json> forms(ValueType type, List<Constraint> outer) {
    List<Constraint> constraints = new ArrayList<>(outer);
    constraints.addAll(type.constraints());
    if (property.type().unwrapped().merger() != null) {
      // They hold for what the merger returns, which no one layer shows.
      constraints.clear();
    }
    if (type.isWrapper()) {
      return forms(type.inner(), constraints);
    } else if (type.hasKeys()) {
      return sections;
    } else if (type.isSequence()) {
      return List.of(list(type, constraints), definitions.wholePlaceholder());
    } else if (type.kind() == Kind.MAP) {
      return List.of(map(type));
    }
    Json scalar = ScalarSchemas.of(type, constraints);
    if (ScalarSchemas.takesAnyText(scalar)) {
      return List.of(scalar);
    }
    boolean isExpression = property.policy().interpretation() == Interpretation.EXPR;
    return List.of(scalar, isExpression ? Json.of("type", "string") : definitions.placeholder());
  }

  /** Other layers may add items, and repeats may be dropped, so few limits hold for one layer. */
  private Json list(ValueType type, List<Constraint> constraints) {
    Json items = union(forms(type.inner(), List.of()), type.inner().isOptional());
    Json list = Json.of("type", List.of("array")).put("items", items);
    Policy.Concat concat = property.policy().concat();
    boolean shrinks =
        type.kind() == Kind.SET || (concat != null && (concat.unique() || !concat.by().isEmpty()));
    for (Constraint constraint : constraints) {
      if (constraint.rule() instanceof Constraint.Size size
          && size.max() < Integer.MAX_VALUE
          && !shrinks) {
        list.put("maxItems", size.max());
      }
    }
    return list;
  }

  private Json map(ValueType type) {
    Json values = union(forms(type.inner(), List.of()), true);
    Json map =
        Json.of("type", List.of("object"))
            .put("additionalProperties", nests(type) ? definitions.nesting(values) : values);
    String defaults = property.policy().entryDefaults();
    if (defaults != null) {
      Json described = Json.of("description", "Defaults for every other entry.").putAll(values);
      map.put("properties", Json.of(defaults, described));
    }
    ValueType key = type.arguments().get(0);
    if (key.kind() == Kind.ENUM) {
      List<String> constants = key.reading().constants();
      List<String> names =
          Stream.of(
                  EnumNames.canonical(constants).stream(),
                  constants.stream(),
                  Stream.ofNullable(defaults))
              .flatMap(some -> some)
              .distinct()
              .toList();
      map.put("propertyNames", Json.of("pattern", "^" + Patterns.anyOf(names) + "(!|$)"));
    }
    return map;
  }

  /** Whether {@code {org: {acme: x}}} stands for the one key {@code org.acme}. */
  private static boolean nests(ValueType map) {
    ValueType key = map.arguments().get(0);
    ValueType value = map.inner().unwrapped();
    boolean isText =
        key.kind() == Kind.SCALAR
            ? key.scalar() == Scalar.STRING || key.scalar() == Scalar.PATTERN
            : key.kind() != Kind.ENUM;
    return isText && value.isSingleValue() && !takesAnyShape(value);
  }

  private static Json union(List<Json> forms, boolean orNull) {
    if (forms.stream().anyMatch(Json::isEmpty)) {
      return new Json();
    }
    List<Json> all = new ArrayList<>(forms);
    Json first = all.get(0);
    if (orNull && first.get("type") instanceof List<?> types && first.get("enum") == null) {
      List<Object> withNull = new ArrayList<>(types);
      withNull.add("null");
      all.set(0, new Json().putAll(first).put("type", withNull));
    } else if (orNull) {
      all.add(Json.of("type", "null"));
    }
    // Draft 7 ignores whatever stands beside a reference, so one never stands alone.
    return all.size() == 1 && first.get("$ref") == null ? all.get(0) : Json.of("anyOf", all);
  }
}
