package dev.lamina.processor.describe;

import com.palantir.javapoet.TypeName;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.processor.model.Choice;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.model.Section;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A section together with what it inherits from the sections above it.
 *
 * @param option the name that chooses it, if it stands for a sealed type
 * @param secret whether it lies inside a {@code Secret}
 */
record Setting(
    TypeName type,
    boolean isRoot,
    @Nullable String option,
    ConfigSchema.Lists lists,
    ConfigSchema.UnknownKeys unknownKeys,
    boolean secret) {

  static Setting root(Schema schema) {
    Section root = schema.root();
    return new Setting(
        root.type(),
        true,
        null,
        Objects.requireNonNullElse(root.lists(), ConfigSchema.Lists.CONCAT),
        Objects.requireNonNullElse(root.unknownKeys(), ConfigSchema.UnknownKeys.ERROR),
        false);
  }

  /** The sections at the bottom of one of this section's keys: none, one, or each subtype. */
  List<Setting> below(Schema schema, Property property) {
    ValueType leaf = property.type().leaf();
    return switch (leaf.kind()) {
      case SECTION -> List.of(child(schema.section(leaf.javaType()), null, property));
      case CHOICE ->
          schema.choice(leaf.javaType()).options().stream()
              .map(each -> child(schema.section(each.type()), each.name(), property))
              .toList();
      default -> List.of();
    };
  }

  /** A subtype's getter for the type key says nothing that the sealed type does not. */
  List<Property> keys(Schema schema) {
    Section section = schema.section(type);
    Optional<Property> typeKey =
        option == null ? Optional.empty() : section.property(Choice.TYPE_KEY);
    return section.properties().stream().filter(p -> !typeKey.equals(Optional.of(p))).toList();
  }

  boolean hides(Property property) {
    return secret || property.type().contains(Kind.SECRET);
  }

  /** The default as a file would hold it. That of a secret is never given out. */
  Optional<String> defaultText(Property property) {
    Property.Fallback fallback = property.fallback();
    return Optional.ofNullable(fallback.text() != null ? fallback.text() : fallback.constant())
        .filter(text -> !hides(property))
        .map(text -> Wording.canonical(text, property.type().unwrapped()));
  }

  private Setting child(Section section, @Nullable String name, Property via) {
    return new Setting(
        section.type(),
        false,
        name,
        Objects.requireNonNullElse(section.lists(), lists),
        Objects.requireNonNullElse(section.unknownKeys(), unknownKeys),
        hides(via));
  }
}
