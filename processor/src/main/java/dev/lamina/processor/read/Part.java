package dev.lamina.processor.read;

import com.palantir.javapoet.ClassName;
import dev.lamina.processor.model.PartRule.Access;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * A field, method or record component of a type that is read as one value.
 *
 * @param reader the field or method by which the binder reads it, or null if there is none
 * @param declarations every element whose constraints are this part's
 * @param type with the owner's type arguments filled in
 */
record Part(String name, @Nullable Element reader, List<Element> declarations, TypeMirror type) {
  /** Those of a type and its supertypes, less what is static or the JDK's. */
  static List<Part> of(Scope scope, DeclaredType owner) {
    List<Element> members = new ArrayList<>();
    for (TypeElement level : hierarchy(scope, owner)) {
      members.addAll(ElementFilter.methodsIn(level.getEnclosedElements()));
      members.addAll(ElementFilter.fieldsIn(level.getEnclosedElements()));
    }
    members.removeIf(member -> member.getModifiers().contains(Modifier.STATIC));
    List<Part> parts = new ArrayList<>();
    for (Element member : members) {
      TypeMirror seen = scope.types.asMemberOf(owner, member);
      Element reader =
          Stream.concat(Stream.of(member), members.stream().filter(m -> isGetter(scope, m, member)))
              .filter(way -> isUsable(scope, owner, way))
              .findFirst()
              .orElse(null);
      List<Element> declarations = new ArrayList<>(List.of(member));
      Members.canonicalParameter(scope, member).ifPresent(declarations::add);
      parts.add(
          new Part(
              member.getSimpleName().toString(),
              reader,
              declarations,
              member instanceof ExecutableElement
                  ? ((ExecutableType) seen).getReturnType()
                  : seen));
    }
    return parts;
  }

  /** The type and its supertypes outside the JDK. */
  static Set<TypeElement> hierarchy(Scope scope, TypeMirror type) {
    Set<TypeElement> levels = new LinkedHashSet<>();
    if (type.getKind() == TypeKind.DECLARED && !UserTypes.isFromJdk(type)) {
      levels.add((TypeElement) scope.types.asElement(type));
      scope.types.directSupertypes(type).forEach(parent -> levels.addAll(hierarchy(scope, parent)));
    }
    return levels;
  }

  /** The classes that a value of this type is known to have: permitted, or nested in it. */
  static List<TypeElement> subtypes(Scope scope, TypeElement type) {
    return Stream.concat(
            type.getPermittedSubclasses().stream().map(scope.types::asElement),
            type.getEnclosedElements().stream())
        .filter(TypeElement.class::isInstance)
        .map(TypeElement.class::cast)
        .filter(other -> hierarchy(scope, other.asType()).contains(type))
        .distinct()
        .toList();
  }

  @Nullable Access accessIn(TypeElement owner) {
    return reader == null
        ? null
        : new Access(
            ClassName.get(owner),
            name,
            reader.getSimpleName().toString(),
            reader instanceof ExecutableElement);
  }

  Element element() {
    return declarations.get(0);
  }

  boolean isComponent() {
    return Sites.owner(element()).getKind() == ElementKind.RECORD
        && ((TypeElement) Sites.owner(element()))
            .getRecordComponents().stream().anyMatch(c -> c.getSimpleName().contentEquals(name));
  }

  List<AnnotationMirror> annotations() {
    List<AnnotationMirror> all = new ArrayList<>();
    declarations.forEach(declaration -> all.addAll(declaration.getAnnotationMirrors()));
    return all;
  }

  List<TypeMirror> writtenTypes() {
    return declarations.stream().map(Members::writtenType).toList();
  }

  /** For a field {@code name}: {@code name()}, {@code getName()} or {@code isName()}. */
  private static boolean isGetter(Scope scope, Element candidate, Element field) {
    return field instanceof VariableElement
        && candidate instanceof ExecutableElement method
        && Stream.of("", "get", "is")
            .anyMatch(
                prefix ->
                    method
                        .getSimpleName()
                        .toString()
                        .equalsIgnoreCase(prefix + field.getSimpleName()))
        && scope.types.isSameType(
            scope.types.erasure(method.getReturnType()), scope.types.erasure(field.asType()));
  }

  private static boolean isUsable(Scope scope, DeclaredType owner, Element member) {
    // A public member is reached through the owner, whichever type declares it.
    return scope.canAccess(owner.asElement())
        && (member.getModifiers().contains(Modifier.PUBLIC) || scope.canAccess(member))
        && (!(member instanceof ExecutableElement method)
            || (SectionReader.hasGetterShape(method)
                && scope.uncaught(method, RuntimeException.class).isEmpty()));
  }
}
