package dev.lamina.processor.read;

import com.palantir.javapoet.ClassName;
import dev.lamina.processor.report.Site;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Makes the place that an element's errors point at. */
public final class Sites {
  private Sites() {}

  public static Site of(Element element) {
    if (element instanceof TypeElement type) {
      return new Site(type, String.join(".", ClassName.get(type).simpleNames()));
    }
    Element owner = owner(element);
    String name = owner.getSimpleName() + "." + element.getSimpleName() + "()";
    // On JDK 17 a record component has no position, but its field does.
    if (element.getKind() == ElementKind.RECORD_COMPONENT) {
      return new Site(field(element).orElse(element), name);
    }
    return new Site(element, name);
  }

  /** What encloses a member or type. Only a module has nothing around it. */
  public static Element owner(Element element) {
    return Objects.requireNonNull(element.getEnclosingElement());
  }

  /** The top-level type that holds an element. */
  public static TypeElement topLevel(Element element) {
    Element outer = element;
    while (owner(outer).getKind() != ElementKind.PACKAGE) {
      outer = owner(outer);
    }
    return (TypeElement) outer;
  }

  static Optional<Element> field(Element component) {
    return ElementFilter.fieldsIn(owner(component).getEnclosedElements()).stream()
        .filter(field -> field.getSimpleName().contentEquals(component.getSimpleName()))
        .findFirst()
        .map(field -> field);
  }
}
