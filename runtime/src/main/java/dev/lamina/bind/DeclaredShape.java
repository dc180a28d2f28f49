package dev.lamina.bind;

import dev.lamina.annotations.ConfigSchema;
import dev.lamina.internal.merge.Field;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.SectionShape;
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
  protected ConfigSchema.@Nullable Lists lists() {
    return type.lists().orElse(null);
  }

  @Override
  protected ConfigSchema.@Nullable UnknownKeys unknownKeys() {
    return type.unknownKeys().orElse(null);
  }

  @Override
  protected @Nullable Node fallback(Merged section, int field) {
    return Defaults.node(new Section(type, section), type.known().get(field));
  }

  @Override
  protected @Nullable Node unpack(Object instance, Node place) {
    return type.javaType.isInstance(instance)
        ? type.write(instance, place).tagged(place.tags())
        : null;
  }
}
