package dev.lamina.processor;

import dev.lamina.processor.read.Sites;
import dev.lamina.processor.report.Problems;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/** Hands errors to the compiler: each once, though several schemas may share the faulty section. */
final class Reporter {
  private final Set<String> sources = new HashSet<>();
  private final Set<String> printed = new HashSet<>();

  void noteSources(Set<? extends Element> rootElements) {
    ElementFilter.typesIn(rootElements).forEach(type -> sources.add(name(type)));
  }

  /** An element from a class file has no line, so its errors go to the source that reached it. */
  void print(Messager messager, Problems problems, Element source) {
    for (Problems.Problem problem : problems.all()) {
      Element element = problem.site().element();
      Element place = sources.contains(name(Sites.topLevel(element))) ? element : source;
      if (printed.add(address(place) + problem.text())) {
        messager.printMessage(Diagnostic.Kind.ERROR, problem.text(), place);
      }
    }
  }

  private static String address(Element element) {
    return element instanceof TypeElement type
        ? name(type)
        : address(Sites.owner(element)) + "#" + element;
  }

  private static String name(TypeElement type) {
    return type.getQualifiedName().toString();
  }
}
