package dev.lamina.processor.describe;

import dev.lamina.annotations.Interpretation;
import dev.lamina.internal.syntax.EnumNames;
import dev.lamina.processor.model.Constraint;
import dev.lamina.processor.model.Policy;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The JSON Schema of one key's value in one layer, as a list of the forms that it may take. */
final class ValueSchemas {
  static final String PLACEHOLDER = "placeholder";

  private final Property property;
  private final List<Json> sections;

  /** The second argument refers to the sections at the bottom of the key's type. */
  ValueSchemas(Property property, List<Json> sections) {
    this.property = property;
    this.sections = sections;
  }

  static Json reference(String definition) {
    return Json.of("$ref", "#/definitions/" + definition);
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
      return List.of(list(type, constraints));
    } else if (type.kind() == Kind.MAP) {
      return List.of(map(type));
    }
    Json scalar = ScalarSchemas.of(type, constraints);
    if (ScalarSchemas.takesAnyText(scalar)) {
      return List.of(scalar);
    }
    boolean isExpression = property.policy().interpretation() == Interpretation.EXPR;
    return List.of(scalar, isExpression ? Json.of("type", "string") : reference(PLACEHOLDER));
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
    Json map = Json.of("type", List.of("object")).put("additionalProperties", values);
    ValueType key = type.arguments().get(0);
    if (key.kind() == Kind.ENUM) {
      List<String> constants = key.reading().constants();
      List<String> names =
          Stream.concat(EnumNames.canonical(constants).stream(), constants.stream())
              .distinct()
              .toList();
      map.put("propertyNames", Json.of("pattern", "^" + Patterns.anyOf(names) + "(!|$)"));
    }
    return map;
  }

  private static Json union(List<Json> forms, boolean orNull) {
    if (forms.stream().anyMatch(Json::isEmpty)) {
      return new Json();
    }
    List<Json> all = new ArrayList<>(forms);
    Json first = all.get(0);
    if (orNull && first.get("type") instanceof List<?> types && first.get("const") == null) {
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
