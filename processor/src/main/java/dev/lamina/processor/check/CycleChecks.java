package dev.lamina.processor.check;

import com.palantir.javapoet.TypeName;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.model.Section;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Problems;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A section may contain itself only in a way that lets a file stop. */
final class CycleChecks {
  private final Schema schema;
  private final Problems problems;

  /** The sections that some finite file can fill. */
  private final Set<TypeName> finite = new HashSet<>();

  CycleChecks(Schema schema, Problems problems) {
    this.schema = schema;
    this.problems = problems;
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Section section : schema.sections()) {
        if (section.properties().stream().allMatch(this::canEnd)) {
          grew |= finite.add(section.type());
        }
      }
    }
  }

  /** Reports only the getters on a cycle, not those that merely lead to one. */
  void check(Section section, Property property) {
    if (leadsTo(section, property, new HashSet<>())) {
      problems.add(property.site(), Message.REQUIRES_ITSELF, section.name());
    }
  }

  private boolean leadsTo(Section goal, Property property, Set<TypeName> seen) {
    if (canEnd(property)) {
      return false;
    }
    for (Section next : required(property)) {
      if (next.type().equals(goal.type())
          || (seen.add(next.type())
              && next.properties().stream().anyMatch(inner -> leadsTo(goal, inner, seen)))) {
        return true;
      }
    }
    return false;
  }

  private boolean canEnd(Property property) {
    List<Section> options = required(property);
    return options.isEmpty() || options.stream().anyMatch(option -> finite.contains(option.type()));
  }

  /** The sections of which a file must fill one. */
  private List<Section> required(Property property) {
    ValueType type = property.type();
    while (type.kind() == Kind.SECRET) {
      type = type.inner();
    }
    return property.fallback().hasBody() ? List.of() : schema.sectionsOf(type);
  }
}
