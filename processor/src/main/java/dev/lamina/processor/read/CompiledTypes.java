package dev.lamina.processor.read;

import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** The types being compiled, as against those that come from class files. */
public final class CompiledTypes {
  private final Set<String> topLevelNames = new HashSet<>();

  public void add(Set<? extends Element> rootElements) {
    ElementFilter.typesIn(rootElements).forEach(type -> topLevelNames.add(name(type)));
  }

  public boolean contains(Element element) {
    return topLevelNames.contains(name(Sites.topLevel(element)));
  }

  private static String name(TypeElement type) {
    return type.getQualifiedName().toString();
  }
}
