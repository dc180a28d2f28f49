package dev.lamina.processor.model;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small operations on the names of types. */
public final class TypeNames {
  private TypeNames() {}

  public static TypeName erasure(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(erasure(array.componentType()));
    }
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
  }

  /** The types that this one is made of: its arguments, its items or its bounds. */
  public static List<TypeName> parts(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return List.of(array.componentType());
    }
    if (type instanceof WildcardTypeName wildcard) {
      return wildcard.lowerBounds().isEmpty() ? wildcard.upperBounds() : wildcard.lowerBounds();
    }
    return type instanceof ParameterizedTypeName generic ? generic.typeArguments() : List.of();
  }

  /** The top-level classes that source code must name to write this type. */
  public static Stream<ClassName> topLevelClasses(TypeName type) {
    Stream<ClassName> own =
        erasure(type) instanceof ClassName name
            ? Stream.of(name.topLevelClassName())
            : Stream.empty();
    return Stream.concat(own, parts(type).stream().flatMap(TypeNames::topLevelClasses));
  }

  /** The first word of a class's full name: {@code java} for {@code java.util.List}. */
  public static String firstWord(ClassName name) {
    return name.canonicalName().replaceFirst("\\..*", "");
  }

  /** The type without packages and enclosing classes, as its author probably wrote it. */
  public static String display(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return display(array.componentType()) + "[]";
    }
    if (type instanceof ParameterizedTypeName generic) {
      return generic.typeArguments().stream()
          .map(TypeNames::display)
          .collect(Collectors.joining(", ", generic.rawType().simpleName() + "<", ">"));
    }
    return type instanceof ClassName name ? name.simpleName() : type.toString();
  }
}
