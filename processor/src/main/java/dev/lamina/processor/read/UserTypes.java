package dev.lamina.processor.read;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.TypeName;
import dev.lamina.processor.model.TypeNames;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Site;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Classifies the types that are not built in. */
final class UserTypes {
  private static final List<String> FACTORIES = List.of("of", "parse", "valueOf");

  /** Types that other libraries bind, and what to write for them. */
  private static final Map<String, String> INSTEAD =
      Map.of(
          "java.lang.Object", "ConfigValue for a value of any shape",
          "java.lang.CharSequence", "String",
          "java.lang.Number", "BigDecimal, or a primitive type",
          "java.lang.Class", "String for the name, or load it with @Convert",
          "java.util.Date", "Instant or LocalDate",
          "java.util.TimeZone", "ZoneId",
          "java.util.Properties", "Map<String, String>");

  private final Scope scope;
  private final HiddenAnnotations hidden;

  UserTypes(Scope scope, HiddenAnnotations hidden) {
    this.hidden = hidden;
    this.scope = scope;
  }

  static String qualifiedName(TypeMirror declared) {
    return element(declared).getQualifiedName().toString();
  }

  /** An enum, or a type with a static factory that takes one string. */
  Optional<ValueType> singleValue(TypeMirror type, Site site) {
    if (type.getKind() != TypeKind.DECLARED) {
      return Optional.empty();
    }
    TypeElement element = element(type);
    TypeName name = TypeName.get(type);
    if (element.getKind() == ElementKind.ENUM) {
      List<String> constants =
          element.getEnclosedElements().stream()
              .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
              .map(member -> member.getSimpleName().toString())
              .toList();
      return Optional.of(
          ValueType.of(
              Kind.ENUM, name, new ValueType.Reading(constants, "", null, ValueType.Parts.NONE)));
    }
    if (isMarkedAsSection(element)) {
      return Optional.empty();
    }
    scope.noteGeneratedMembers(element);
    for (String factory : FACTORIES) {
      Optional<ExecutableElement> method = factory(type, factory);
      if (method.isPresent()) {
        ValueType.Parts parts = PartReader.read(scope, hidden, method.get().getReturnType(), site);
        return Optional.of(
            ValueType.of(
                Kind.PARSED, name, new ValueType.Reading(List.of(), factory, null, parts)));
      }
    }
    return Optional.empty();
  }

  /** The JDK's own interfaces, such as {@code Supplier} or {@code Queue}, are not meant as keys. */
  boolean isSection(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && SchemaReader.isInterfaceOrRecord(element(type))
        && !isFromJdk(type);
  }

  void reportUnsupported(TypeMirror type, Member member) {
    String advice =
        advice(type) + (member.hasBody() ? "; if it is not a key, mark it @Derived" : "");
    scope.problems.add(
        member.site(), Message.UNSUPPORTED_TYPE, TypeNames.display(TypeName.get(type)), advice);
  }

  private String advice(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      TypeMirror item = scope.boxed(((ArrayType) type).getComponentType());
      String instead =
          TypeName.get(type).equals(ArrayTypeName.of(TypeName.CHAR))
              ? "Secret<String>"
              : "List<" + TypeNames.display(TypeName.get(item)) + ">";
      return "use " + instead + ", or add @Convert";
    } else if (type.getKind() != TypeKind.DECLARED) {
      return "name a class, interface or record";
    } else if (INSTEAD.containsKey(qualifiedName(type))) {
      return "use " + INSTEAD.get(qualifiedName(type));
    } else if (scope.isA(type, Map.class)) {
      return "use Map, which keeps the order of its keys";
    } else if (scope.isA(type, Iterable.class)) {
      return "use List or Set";
    } else if (isFromJdk(type)) {
      return "read it with @Convert";
    }
    return "make it an interface or a record, give it a static of(String), or add @Convert";
  }

  /** A section may have a factory for its own convenience. Our annotations tell the two apart. */
  private static boolean isMarkedAsSection(TypeElement type) {
    return SchemaReader.isInterfaceOrRecord(type)
        && Stream.concat(Stream.of(type), type.getEnclosedElements().stream())
            .flatMap(element -> element.getAnnotationMirrors().stream())
            .anyMatch(Annotations::isOurs);
  }

  /** Looks at the overload that a call with a {@code String} would choose. */
  private Optional<ExecutableElement> factory(TypeMirror type, String name) {
    Optional<ExecutableElement> factory =
        overload(type, name, "java.lang.String")
            .or(() -> overload(type, name, "java.lang.CharSequence"))
            .filter(method -> method.getModifiers().contains(Modifier.STATIC))
            .filter(method -> method.getTypeParameters().isEmpty())
            .filter(method -> scope.types.isSubtype(method.getReturnType(), type))
            .filter(method -> scope.uncaught(method, Exception.class).isEmpty());
    factory.ifPresent(scope::noteDeprecation);
    return factory;
  }

  private Optional<ExecutableElement> overload(TypeMirror type, String name, String parameter) {
    for (ExecutableElement method : ElementFilter.methodsIn(element(type).getEnclosedElements())) {
      if (method.getSimpleName().contentEquals(name)
          && method.getParameters().size() == 1
          && scope.canAccess(method)) {
        TypeMirror taken = method.getParameters().get(0).asType();
        if (taken.getKind() == TypeKind.DECLARED && qualifiedName(taken).equals(parameter)) {
          return Optional.of(method);
        }
      }
    }
    return Optional.empty();
  }

  static boolean isFromJdk(TypeMirror type) {
    return qualifiedName(type).startsWith("java.") || qualifiedName(type).startsWith("javax.");
  }

  private static TypeElement element(TypeMirror declared) {
    return (TypeElement) ((DeclaredType) declared).asElement();
  }
}
