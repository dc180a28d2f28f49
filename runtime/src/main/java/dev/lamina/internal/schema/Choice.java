package dev.lamina.internal.schema;

import dev.lamina.internal.syntax.EnumNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The subtypes of a sealed interface, under the names that its {@code type} key takes. */
public record Choice(List<String> names, List<SectionShape> subtypes) {

  public @Nullable SectionShape named(String name) {
    int index = EnumNames.indexOf(name, names);
    return index < 0 ? null : subtypes.get(index);
  }
}
