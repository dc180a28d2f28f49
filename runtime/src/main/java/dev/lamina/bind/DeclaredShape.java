package dev.lamina.bind;

import dev.lamina.annotations.ConfigSchema;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.tree.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows a {@link SectionType} to the resolver. */
final class DeclaredShape extends SectionShape {
  private final SectionType<?> type;

  DeclaredShape(SectionType<?> type) {
    this.type = type;
  }

  @Override
  protected List<Field> declare() {
    List<Field> fields = new ArrayList<>();
    for (Property<?> property : type.known()) {
      fields.add(property.field());
    }
    return fields;
  }

  @Override
  public String name() {
    return type.name;
  }

  @Override
  public ConfigSchema.@Nullable Lists lists() {
    return type.lists().orElse(null);
  }

  @Override
  public ConfigSchema.@Nullable UnknownKeys unknownKeys() {
    return type.unknownKeys().orElse(null);
  }

  @Override
  public @Nullable Node fallback(Object section, int field) {
    return Defaults.node(new Section(type, (Merged) section), type.known().get(field));
  }

  @Override
  public @Nullable Node unpack(Object instance, Node place) {
    return type.javaType.isInstance(instance)
        ? type.write(instance, place).tagged(place.tags())
        : null;
  }

  @Override
  public String description(int field) {
    List<String> all = type.descriptions();
    return field < all.size() ? all.get(field) : "";
  }

  @Override
  public String label(int field) {
    return type.known().get(field).type.codec.label();
  }
}
