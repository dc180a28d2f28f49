package dev.lamina.processor.read;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Reads annotations as mirrors. {@code getAnnotation} would throw on a class value, and on any
 * value that does not resolve yet.
 */
final class Annotations {
  private static final String OUR_PACKAGE = "dev.lamina.annotations.";

  private Annotations() {}

  static TypeElement type(AnnotationMirror annotation) {
    return (TypeElement) annotation.getAnnotationType().asElement();
  }

  static String name(AnnotationMirror annotation) {
    return type(annotation).getQualifiedName().toString();
  }

  static String simpleName(AnnotationMirror annotation) {
    return type(annotation).getSimpleName().toString();
  }

  static boolean isOurs(AnnotationMirror annotation) {
    return name(annotation).startsWith(OUR_PACKAGE);
  }

  static boolean is(AnnotationMirror annotation, Class<? extends Annotation> type) {
    return name(annotation).equals(type.getName());
  }

  static Optional<AnnotationMirror> find(Element element, Class<? extends Annotation> type) {
    return find(element.getAnnotationMirrors(), type);
  }

  static Optional<AnnotationMirror> find(
      List<? extends AnnotationMirror> annotations, Class<? extends Annotation> type) {
    return annotations.stream().filter(a -> is(a, type)).findFirst().map(a -> a);
  }

  /** The value as written, or null if it is left to its default. */
  static @Nullable Object stated(AnnotationMirror annotation, String name) {
    for (var entry : annotation.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(name)) {
        return entry.getValue().getValue();
      }
    }
    return null;
  }

  /** The value as written, else its default, else null. */
  static @Nullable Object value(AnnotationMirror annotation, String name) {
    Object stated = stated(annotation, name);
    if (stated != null) {
      return stated;
    }
    for (ExecutableElement member :
        ElementFilter.methodsIn(type(annotation).getEnclosedElements())) {
      if (member.getSimpleName().contentEquals(name) && member.getDefaultValue() != null) {
        return member.getDefaultValue().getValue();
      }
    }
    return null;
  }

  static String text(AnnotationMirror annotation, String name) {
    return Objects.toString(value(annotation, name), "");
  }

  static boolean flag(AnnotationMirror annotation, String name) {
    return Boolean.TRUE.equals(value(annotation, name));
  }

  static int number(AnnotationMirror annotation, String name) {
    return value(annotation, name) instanceof Number number ? number.intValue() : 0;
  }

  static List<Object> list(AnnotationMirror annotation, String name) {
    Object value = value(annotation, name);
    if (value instanceof List<?> items) {
      return items.stream().map(item -> ((AnnotationValue) item).getValue()).toList();
    }
    return value == null ? List.of() : List.of(value);
  }

  static List<String> texts(AnnotationMirror annotation, String name) {
    return list(annotation, name).stream().map(Object::toString).toList();
  }

  /** The constant as written, or null if there is none. */
  static <E extends Enum<E>> @Nullable E constant(
      AnnotationMirror annotation, String name, Class<E> type) {
    return stated(annotation, name) instanceof VariableElement constant
        ? Enum.valueOf(type, constant.getSimpleName().toString())
        : null;
  }

  /** Whether two annotations of one type say the same. */
  static boolean agree(AnnotationMirror one, AnnotationMirror other) {
    return ElementFilter.methodsIn(type(one).getEnclosedElements()).stream()
        .map(member -> member.getSimpleName().toString())
        .allMatch(name -> texts(one, name).equals(texts(other, name)));
  }

  /** Both compilers give a placeholder text for a constant or class that they cannot find. */
  static boolean isUnresolved(AnnotationMirror annotation) {
    return annotation.getElementValues().keySet().stream()
        .flatMap(member -> list(annotation, member.getSimpleName().toString()).stream())
        .anyMatch(value -> "<error>".equals(value) || "<any>".equals(value));
  }
}
