package dev.lamina.processor.check;

import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.internal.syntax.Scalar;
import dev.lamina.processor.model.Choice;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.model.Section;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Problems;
import dev.lamina.processor.report.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Each key, and each name of a subtype, must mean one thing in every spelling. */
final class KeyChecks {
  private final Schema schema;
  private final Problems problems;

  KeyChecks(Schema schema, Problems problems) {
    this.schema = schema;
    this.problems = problems;
  }

  void check(Section section) {
    Map<String, Property> owners = new HashMap<>();
    for (Property property : section.properties()) {
      for (String key : names(property)) {
        Property other = owners.putIfAbsent(KeyNames.relaxed(key), property);
        if (isWellFormed(key, property.site()) && other != null) {
          problems.add(property.site(), Message.DUPLICATE_KEY, key, other.site().name());
        }
        nested(section, key)
            .ifPresent(
                inner ->
                    problems.add(property.site(), Message.DUPLICATE_KEY, key, inner.site().name()));
      }
      if (property.policy().shorthand()) {
        Property first = section.shorthand().orElseThrow();
        if (!first.equals(property)) {
          problems.add(property.site(), Message.DUPLICATE_SHORTHAND, first.site().name());
        }
      }
      property.type().levels().forEach(level -> checkMapKey(level, property));
    }
  }

  void check(Choice choice) {
    Map<String, Choice.Option> owners = new HashMap<>();
    for (Choice.Option option : choice.options()) {
      Choice.Option other = owners.putIfAbsent(KeyNames.relaxed(option.name()), option);
      if (isWellFormed(option.name(), option.site()) && other != null) {
        problems.add(option.site(), Message.DUPLICATE_SUBTYPE, option.name(), other.site().name());
      }
      for (Property property : schema.section(option.type()).properties()) {
        if (takesTypeKey(property)) {
          problems.add(property.site(), Message.TYPE_KEY_TAKEN, choice.type().simpleName());
        }
      }
    }
  }

  /** The getter of an inner section that a dotted key also spells. */
  private Optional<Property> nested(Section section, String key) {
    for (int dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
      String rest = key.substring(dot + 1);
      Optional<Property> found =
          section.property(key.substring(0, dot)).stream()
              .flatMap(outer -> schema.sectionsOf(outer.type().unwrapped()).stream())
              .flatMap(inner -> inner.property(rest).or(() -> nested(inner, rest)).stream())
              .findFirst();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** A plain String getter may read the type key. The origins mirror needs the name, too. */
  private static boolean takesTypeKey(Property property) {
    boolean readsIt =
        isTypeKey(property.key())
            && property.type().kind() == Kind.SCALAR
            && property.type().scalar() == Scalar.STRING;
    return !readsIt
        && (property.javaName().equals(Choice.TYPE_KEY)
            || names(property).stream().anyMatch(KeyChecks::isTypeKey));
  }

  private static boolean isTypeKey(String key) {
    return KeyNames.relaxed(key).equals(Choice.TYPE_KEY);
  }

  private boolean isWellFormed(String key, Site site) {
    if (KeyNames.relaxed(key).isBlank() || !key.strip().equals(key)) {
      problems.add(site, Message.INVALID_KEY, key, "write a name, with no blanks around it");
      return false;
    }
    return true;
  }

  private void checkMapKey(ValueType type, Property property) {
    if (type.kind() == Kind.MAP) {
      ValueType key = type.arguments().get(0);
      if (!Set.of(Kind.SCALAR, Kind.ENUM, Kind.PARSED, Kind.GLOB, Kind.INVALID)
          .contains(key.kind())) {
        problems.add(property.site(), Message.INVALID_MAP_KEY, key.display());
      }
    }
  }

  private static List<String> names(Property property) {
    return Stream.concat(Stream.of(property.key()), property.oldNames().stream()).toList();
  }
}
