package dev.lamina.processor.read;

import dev.lamina.processor.report.Site;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/**
 * A method or record component of a section, with every declaration that it has there.
 *
 * @param declarations the one that counts first, then those that it overrides or repeats
 * @param type what it returns, with the section's type arguments filled in
 * @param annotations those of all declarations, less the ones that a nearer one replaces
 * @param writtenTypes its type in each place where it is written; only these keep their type-use
 *     annotations
 */
record Member(
    List<Element> declarations,
    TypeMirror type,
    List<AnnotationMirror> annotations,
    List<TypeMirror> writtenTypes) {
  Element element() {
    return declarations.get(0);
  }

  String name() {
    return element().getSimpleName().toString();
  }

  Site site() {
    return Sites.of(element());
  }

  boolean isComponent() {
    return element().getKind() == ElementKind.RECORD_COMPONENT;
  }

  boolean hasBody() {
    return !isComponent() && !element().getModifiers().contains(Modifier.ABSTRACT);
  }

  Optional<AnnotationMirror> find(Class<? extends java.lang.annotation.Annotation> annotation) {
    return Annotations.find(annotations, annotation);
  }

  boolean has(Class<? extends java.lang.annotation.Annotation> annotation) {
    return find(annotation).isPresent();
  }
}
