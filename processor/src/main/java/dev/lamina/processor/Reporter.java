package dev.lamina.processor;

import dev.lamina.processor.read.CompiledTypes;
import dev.lamina.processor.read.Sites;
import dev.lamina.processor.report.Problems;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.tools.Diagnostic;

/** Hands errors to the compiler: each once, though several schemas may share the faulty section. */
final class Reporter {
  private final CompiledTypes compiled;
  private final Set<String> printed = new HashSet<>();

  Reporter(CompiledTypes compiled) {
    this.compiled = compiled;
  }

  /** An element from a class file has no line, so its errors go to the source that reached it. */
  void print(Messager messager, Problems problems, Element source) {
    for (Problems.Problem problem : problems.all()) {
      Element element = problem.site().element();
      Element place = compiled.contains(element) ? element : source;
      if (printed.add(address(place) + problem.text())) {
        messager.printMessage(
            Diagnostic.Kind.ERROR, problem.text(), located(messager, place, source));
      }
    }
  }

  /** ecj gives no position, not even a file, to a record or its fields. Use a type near it. */
  private static Element located(Messager messager, Element place, Element source) {
    if (!messager.getClass().getName().startsWith("org.eclipse.")) {
      return place;
    }
    Element near = place instanceof VariableElement ? Sites.owner(place) : place;
    while (near.getKind() == ElementKind.RECORD) {
      near = Sites.owner(near);
    }
    return near.getKind() == ElementKind.PACKAGE ? source : near;
  }

  private static String address(Element element) {
    return element instanceof TypeElement type
        ? type.getQualifiedName().toString()
        : address(Sites.owner(element)) + "#" + element;
  }
}
