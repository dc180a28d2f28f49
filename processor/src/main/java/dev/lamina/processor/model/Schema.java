package dev.lamina.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A root and everything that it reaches.
 *
 * @param sections the root first, then the others in the order in which getters reach them
 */
public record Schema(
    ClassName rootType,
    Prefix prefix,
    List<Section> sections,
    List<Choice> choices,
    Surroundings surroundings) {
  public Schema {
    sections = List.copyOf(sections);
    choices = List.copyOf(choices);
  }

  public Section root() {
    return section(rootType);
  }

  public ClassName binder() {
    return ClassName.get(
        rootType.packageName(), String.join("_", rootType.simpleNames()) + "Binder");
  }

  public Section section(TypeName type) {
    return sections.stream().filter(s -> s.type().equals(type)).findFirst().orElseThrow();
  }

  public Choice choice(TypeName type) {
    return choices.stream().filter(c -> c.type().equals(type)).findFirst().orElseThrow();
  }

  /** The sections that a value can be: one, a sealed type's subtypes, or none. */
  public List<Section> sectionsOf(ValueType type) {
    return switch (type.kind()) {
      case SECTION -> List.of(section(type.javaType()));
      case CHOICE ->
          choice(type.javaType()).options().stream().map(o -> section(o.type())).toList();
      default -> List.of();
    };
  }

  /** A key's Javadoc, or else that of the section or sealed type that it holds. */
  public String description(Property property) {
    ValueType leaf = property.type().leaf();
    if (!property.description().isEmpty() || !leaf.hasKeys()) {
      return property.description();
    }
    return leaf.kind() == ValueType.Kind.CHOICE
        ? choice(leaf.javaType()).description()
        : section(leaf.javaType()).description();
  }

  /** The keys that are secret, or lie in a section that is. */
  public Set<Property> secretProperties() {
    Deque<Property> unseen = new ArrayDeque<>();
    sections.stream()
        .flatMap(section -> section.properties().stream())
        .filter(property -> property.type().contains(ValueType.Kind.SECRET))
        .forEach(unseen::add);
    Set<Property> secret = new HashSet<>();
    while (!unseen.isEmpty()) {
      Property property = unseen.remove();
      if (secret.add(property)) {
        sectionsOf(property.type().leaf()).forEach(below -> unseen.addAll(below.properties()));
      }
    }
    return secret;
  }

  /** Every type that a getter has, at any level of nesting. */
  public Stream<ValueType> valueTypes() {
    return sections.stream().flatMap(Section::valueTypes);
  }
}
