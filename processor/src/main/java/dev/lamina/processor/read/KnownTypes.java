package dev.lamina.processor.read;

import com.palantir.javapoet.ClassName;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import java.util.List;
import java.util.Map;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The wrappers, collections and other types that the runtime knows, scalars aside. */
final class KnownTypes {
  private static final Map<String, Kind> KNOWN =
      Map.ofEntries(
          Map.entry("java.util.Optional", Kind.OPTIONAL),
          Map.entry("java.util.OptionalInt", Kind.OPTIONAL_INT),
          Map.entry("java.util.OptionalLong", Kind.OPTIONAL_LONG),
          Map.entry("java.util.OptionalDouble", Kind.OPTIONAL_DOUBLE),
          Map.entry("java.util.List", Kind.LIST),
          Map.entry("java.util.Collection", Kind.COLLECTION),
          Map.entry("java.util.Set", Kind.SET),
          Map.entry("java.util.Map", Kind.MAP),
          Map.entry("dev.lamina.Secret", Kind.SECRET),
          Map.entry("dev.lamina.Markdown", Kind.MARKDOWN),
          Map.entry("dev.lamina.Glob", Kind.GLOB),
          Map.entry("dev.lamina.Expr", Kind.EXPR),
          Map.entry("dev.lamina.ConfigValue", Kind.RAW));

  private KnownTypes() {}

  static boolean isWrapper(TypeMirror type) {
    Kind kind = kind(type);
    return kind != null && ValueType.of(kind, ClassName.OBJECT).isWrapper();
  }

  /** The types that a wrapper or collection holds. */
  static List<? extends TypeMirror> inside(Scope scope, TypeMirror type) {
    Kind kind = kind(type);
    if (kind == null) {
      return List.of();
    }
    return switch (kind) {
      case OPTIONAL_INT -> List.of(box(scope, TypeKind.INT));
      case OPTIONAL_LONG -> List.of(box(scope, TypeKind.LONG));
      case OPTIONAL_DOUBLE -> List.of(box(scope, TypeKind.DOUBLE));
      default -> ((DeclaredType) type).getTypeArguments();
    };
  }

  private static TypeMirror box(Scope scope, TypeKind primitive) {
    return scope.boxed(scope.types.getPrimitiveType(primitive));
  }

  static @Nullable Kind kind(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED ? KNOWN.get(UserTypes.qualifiedName(type)) : null;
  }
}
