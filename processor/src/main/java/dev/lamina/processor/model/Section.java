package dev.lamina.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.processor.report.Site;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An interface or record with keys. A generic one is a section for each list of type arguments.
 *
 * @param lists null unless the type states it, and likewise {@code unknownKeys}
 */
public record Section(
    TypeName type,
    boolean isRecord,
    Inherited inherited,
    String description,
    List<Property> properties,
    List<CheckMethod> checks,
    ConfigSchema.@Nullable Lists lists,
    ConfigSchema.@Nullable UnknownKeys unknownKeys,
    Site site) {
  public Section {
    properties = List.copyOf(properties);
    checks = List.copyOf(checks);
  }

  /**
   * What an implementation inherits besides methods.
   *
   * @param runsInitializers whether a field is not a compile-time constant
   */
  public record Inherited(Set<String> fields, Set<String> types, boolean runsInitializers) {
    public Inherited {
      fields = Set.copyOf(fields);
      types = Set.copyOf(types);
    }

    public boolean hides(String name) {
      return fields.contains(name) || types.contains(name);
    }
  }

  /** A method that checks several keys together. */
  public record CheckMethod(String name, boolean isVoid, String message) {}

  public ClassName rawType() {
    return (ClassName) TypeNames.erasure(type);
  }

  /** Such as {@code AppConfig.Server}. */
  public String name() {
    return String.join(".", rawType().simpleNames());
  }

  /** Every type that a getter has, at any level of nesting. */
  public Stream<ValueType> valueTypes() {
    return properties.stream().flatMap(property -> property.type().levels());
  }

  public Optional<Property> shorthand() {
    return properties.stream().filter(property -> property.policy().shorthand()).findFirst();
  }

  /** The property with this key, in any spelling. */
  public Optional<Property> property(String key) {
    String wanted = KeyNames.relaxed(key);
    return properties.stream().filter(p -> KeyNames.relaxed(p.key()).equals(wanted)).findFirst();
  }
}
