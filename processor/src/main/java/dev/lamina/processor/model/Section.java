package dev.lamina.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.internal.syntax.KeyNames;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An interface or record with keys. A generic one is a section for each list of type arguments.
 *
 * @param runsInitializers whether it, or a supertype, has a field that is not a compile-time
 *     constant
 * @param lists null unless the type states it, and likewise {@code unknownKeys}
 */
public record Section(
    TypeName type,
    boolean isRecord,
    boolean runsInitializers,
    String description,
    List<Property> properties,
    List<CheckMethod> checks,
    ConfigSchema.@Nullable Lists lists,
    ConfigSchema.@Nullable UnknownKeys unknownKeys) {
  public Section {
    properties = List.copyOf(properties);
    checks = List.copyOf(checks);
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

  public Optional<Property> shorthand() {
    return properties.stream().filter(property -> property.policy().shorthand()).findFirst();
  }

  /** The property with this key, in any spelling. */
  public Optional<Property> property(String key) {
    String wanted = KeyNames.relaxed(key);
    return properties.stream().filter(p -> KeyNames.relaxed(p.key()).equals(wanted)).findFirst();
  }
}
