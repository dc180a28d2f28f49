package dev.lamina.processor.read;

import dev.lamina.annotations.Check;
import dev.lamina.annotations.Derived;
import dev.lamina.annotations.Key;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Problems;
import dev.lamina.processor.report.Site;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Finds our annotations where they would have no effect. These rules need no schema, so they also
 * hold for a library of sections that has no root of its own.
 */
public final class Placement {
  private Placement() {}

  /** Checks one element that carries an annotation of ours. */
  public static void check(Element element, Problems problems) {
    if (element instanceof TypeElement type) {
      Annotations.find(type, Key.class).ifPresent(key -> checkSubtypeKey(type, key, problems));
    } else if (element instanceof ExecutableElement method) {
      for (AnnotationMirror annotation : method.getAnnotationMirrors()) {
        if (Annotations.isOurs(annotation)) {
          checkMethod(method, annotation, problems);
        }
      }
    }
  }

  static boolean isBoolean(TypeMirror type) {
    return type.getKind() == TypeKind.BOOLEAN
        || (type.getKind() == TypeKind.DECLARED
            && UserTypes.qualifiedName(type).equals("java.lang.Boolean"));
  }

  private static void checkSubtypeKey(TypeElement type, AnnotationMirror key, Problems problems) {
    boolean isOption =
        !SchemaReader.isSealed(type)
            && type.getInterfaces().stream()
                .anyMatch(
                    parent ->
                        parent.getKind() == TypeKind.ERROR
                            || SchemaReader.isSealed(((DeclaredType) parent).asElement()));
    if (!isOption) {
      problems.add(
          Sites.of(type),
          Message.MISPLACED_ANNOTATION,
          "Key",
          "on a type that no type key chooses",
          "put it on the getter");
    } else if (!Annotations.list(key, "old").isEmpty()) {
      problems.add(
          Sites.of(type), Message.MISPLACED_ANNOTATION, "Key(old)", "on a type", "remove it");
    }
  }

  private static void checkMethod(
      ExecutableElement method, AnnotationMirror annotation, Problems problems) {
    Optional<Element> component = componentOf(method);
    Site site = Sites.of(component.orElse(method));
    String name = Annotations.simpleName(annotation);
    boolean isAbstract = method.getModifiers().contains(Modifier.ABSTRACT);
    boolean hasBody = !isAbstract && component.isEmpty();
    if (!SchemaReader.isInterfaceOrRecord(Sites.owner(method))) {
      problems.add(
          site, Message.MISPLACED_ANNOTATION, name, "in a class", "use an interface or a record");
    } else if (method.getModifiers().contains(Modifier.STATIC)
        || method.getModifiers().contains(Modifier.PRIVATE)) {
      problems.add(
          site,
          Message.MISPLACED_ANNOTATION,
          name,
          "on a static or private method",
          "remove that modifier or the annotation");
    } else if (Annotations.is(annotation, Check.class)) {
      checkCheck(method, annotation, hasBody, site, problems);
    } else if (Annotations.is(annotation, Derived.class)) {
      if (!hasBody) {
        problems.add(site, Message.DERIVED_WITHOUT_BODY);
      }
    } else if (isOfObject(method) || (hasBody && !(method.isDefault() && isKeyShaped(method)))) {
      problems.add(
          site, Message.MISPLACED_ANNOTATION, name, "on a method that is not a key", "remove it");
    }
  }

  private static boolean isOfObject(ExecutableElement method) {
    return method.getParameters().isEmpty()
        && Set.of("toString", "hashCode").contains(method.getSimpleName().toString());
  }

  /** Whether a public method of an interface is a key. */
  static boolean isKeyShaped(ExecutableElement method) {
    return SectionReader.hasGetterShape(method)
        && !isOfObject(method)
        && Annotations.find(method, Derived.class).isEmpty()
        && Annotations.find(method, Check.class).isEmpty();
  }

  private static void checkCheck(
      ExecutableElement method,
      AnnotationMirror check,
      boolean hasBody,
      Site site,
      Problems problems) {
    boolean isVoid = method.getReturnType().getKind() == TypeKind.VOID;
    if (!hasBody) {
      problems.add(site, Message.INVALID_CHECK, "needs a body; make it a default method");
    } else if (!SectionReader.takesNothing(method)) {
      problems.add(
          site, Message.INVALID_CHECK, "takes no parameters; call the getters that it needs");
    } else if (!isVoid && !isBoolean(method.getReturnType())) {
      problems.add(site, Message.INVALID_CHECK, "must return boolean, or be void and throw");
    } else if (isVoid && !Annotations.text(check, "value").isEmpty()) {
      problems.add(
          site, Message.INVALID_CHECK, "that is void never shows its message; return a boolean");
    }
  }

  private static Optional<Element> componentOf(ExecutableElement method) {
    return ((TypeElement) Sites.owner(method))
        .getRecordComponents().stream()
            .filter(component -> component.getSimpleName().contentEquals(method.getSimpleName()))
            .filter(component -> method.getParameters().isEmpty())
            .findFirst()
            .map(component -> component);
  }
}
