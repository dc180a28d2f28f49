package dev.lamina.processor.model;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.stream.Collectors;

/** Small operations on the names of types. */
public final class TypeNames {
  private TypeNames() {}

  public static TypeName erasure(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(erasure(array.componentType()));
    }
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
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
