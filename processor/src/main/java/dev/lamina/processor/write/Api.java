package dev.lamina.processor.write;

import com.palantir.javapoet.ClassName;

/** The runtime's types, by name: the processor does not depend on the runtime. */
final class Api {
  static final ClassName BINDER = ClassName.get("dev.lamina", "Binder");
  static final ClassName LAYER = ClassName.get("dev.lamina", "Layer");
  static final ClassName LAYERS = ClassName.get("dev.lamina", "Layers");
  static final ClassName LAYERS_BUILDER = ClassName.get("dev.lamina", "LayersBuilder");
  static final ClassName ORIGIN = ClassName.get("dev.lamina", "Origin");
  static final ClassName BOUND = ClassName.get("dev.lamina.bind", "Bound");
  static final ClassName CONSTRAINT = ClassName.get("dev.lamina.bind", "Constraint");
  static final ClassName DRAFT = ClassName.get("dev.lamina.bind", "Draft");
  static final ClassName PROPERTY = ClassName.get("dev.lamina.bind", "Property");
  static final ClassName SECTION = ClassName.get("dev.lamina.bind", "Section");
  static final ClassName SECTION_TYPE = ClassName.get("dev.lamina.bind", "SectionType");
  static final ClassName TRACE = ClassName.get("dev.lamina.bind", "Trace");
  static final ClassName TYPE = ClassName.get("dev.lamina.bind", "Type");

  private Api() {}
}
