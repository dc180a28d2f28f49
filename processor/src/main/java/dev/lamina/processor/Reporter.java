package dev.lamina.processor;

import dev.lamina.processor.read.Provenance;
import dev.lamina.processor.read.Sites;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Problems;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.tools.Diagnostic;

/** Hands errors to the compiler: each once, though several schemas may share the faulty section. */
final class Reporter {
  private final Provenance provenance;
  private final Set<String> printed = new HashSet<>();

  Reporter(Provenance provenance) {
    this.provenance = provenance;
  }

  /** An element from a class file has no line, so its errors go to the source that reached it. */
  void print(Messager messager, Problems problems, Element source) {
    for (Problems.Problem problem : problems.all()) {
      Element element = problem.site().element();
      Element place = provenance.isSource(element) ? element : source;
      boolean isWarning = problem.message().isWarning();
      if (!(isWarning && isSuppressed(problem.message(), place))
          && printed.add(address(place) + problem.text())) {
        messager.printMessage(
            isWarning ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR,
            problem.text(),
            located(messager, place, source));
      }
    }
  }

  private static boolean isSuppressed(Message message, Element place) {
    for (Element at = place; at.getKind() != ElementKind.PACKAGE; at = Sites.owner(at)) {
      SuppressWarnings suppressed = at.getAnnotation(SuppressWarnings.class);
      if (suppressed != null && List.of(suppressed.value()).contains("lamina:" + message.code())) {
        return true;
      }
    }
    return false;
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
