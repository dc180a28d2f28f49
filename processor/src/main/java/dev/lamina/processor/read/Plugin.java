package dev.lamina.processor.read;

import com.palantir.javapoet.ClassName;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Site;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * A user's converter or merger.
 *
 * @param argument the {@code T} of its {@code Converter<T>} or {@code Merger<T>}, if it is one
 */
record Plugin(ClassName name, @Nullable TypeMirror argument) {
  /** The class that an annotation names. Null if there is none, or after reporting its fault. */
  static @Nullable Plugin read(
      Scope scope, Member member, Class<? extends Annotation> annotation, String contract) {
    Object value = member.find(annotation).map(a -> Annotations.value(a, "value")).orElse(null);
    if (!(value instanceof TypeMirror type)) {
      return null;
    }
    Site site = member.site();
    if (type.getKind() == TypeKind.ERROR) {
      scope.problems.add(site, Message.UNRESOLVED_TYPE, type);
      return null;
    }
    if (type.getKind() != TypeKind.DECLARED) {
      scope.problems.add(site, Message.UNUSABLE_CLASS, type, "name a class");
      return null;
    }
    TypeElement element = (TypeElement) scope.types.asElement(type);
    if (!scope.use(element, site)) {
      return null;
    }
    scope.noteGeneratedMembers(element);
    String fault = fault(scope, element);
    if (fault != null) {
      scope.problems.add(site, Message.UNUSABLE_CLASS, element.getSimpleName(), fault);
      return null;
    }
    return new Plugin(ClassName.get(element), argument(scope, element.asType(), contract, site));
  }

  boolean yields(Scope scope, TypeMirror type) {
    return argument != null
        && type.getKind() != TypeKind.WILDCARD
        && scope.types.isSubtype(argument, type);
  }

  boolean takes(Scope scope, TypeMirror type) {
    return argument != null && scope.types.isSameType(argument, type);
  }

  String display() {
    return name.simpleName();
  }

  private static @Nullable String fault(Scope scope, TypeElement type) {
    Set<Modifier> modifiers = type.getModifiers();
    if (modifiers.contains(Modifier.ABSTRACT)
        || (type.getKind() != ElementKind.CLASS && type.getKind() != ElementKind.RECORD)) {
      return "name a concrete class";
    }
    if (type.getKind() == ElementKind.CLASS
        && type.getNestingKind().isNested()
        && !modifiers.contains(Modifier.STATIC)) {
      return "make it static";
    }
    if (!type.getTypeParameters().isEmpty()) {
      return "name a subclass that gives its type arguments";
    }
    for (ExecutableElement constructor : ElementFilter.constructorsIn(type.getEnclosedElements())) {
      if (constructor.getParameters().isEmpty() && scope.canAccess(constructor)) {
        scope.noteDeprecation(constructor);
        return scope.uncaught(constructor, RuntimeException.class).isPresent()
            ? "remove its constructor's throws clause"
            : null;
      }
    }
    return "give it an accessible constructor without parameters";
  }

  private static @Nullable TypeMirror argument(
      Scope scope, TypeMirror type, String contract, Site site) {
    if (type.getKind() != TypeKind.DECLARED) {
      return null;
    }
    if (UserTypes.qualifiedName(type).equals(contract)) {
      List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
      return arguments.isEmpty() ? null : arguments.get(0);
    }
    TypeMirror superclass = ((TypeElement) scope.types.asElement(type)).getSuperclass();
    if (superclass.getKind() == TypeKind.ERROR) {
      scope.problems.add(site, Message.UNRESOLVED_TYPE, superclass);
    }
    for (TypeMirror supertype : scope.types.directSupertypes(type)) {
      TypeMirror found = argument(scope, supertype, contract, site);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
