package dev.lamina.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.Section;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;

/**
 * Writes a section's properties and, for an interface, its implementation. The properties are kept
 * out of the binder itself so that a section costs nothing until it is used.
 */
final class SectionClassWriter {
  private final Section section;
  private final Names names;
  private final TypeExpressions types;

  SectionClassWriter(Section section, Names names, TypeExpressions types) {
    this.section = section;
    this.names = names;
    this.types = types;
  }

  List<TypeSpec> classes() {
    Map<ClassName, TypeSpec.Builder> classes = new LinkedHashMap<>();
    List<Property> properties = section.properties();
    for (int i = 0; i < properties.size(); i++) {
      classes
          .computeIfAbsent(names.holder(section), TypeSpec::classBuilder)
          .addField(constant(i, properties.get(i)));
    }
    if (!section.isRecord()) {
      implement(classes.computeIfAbsent(names.implementation(section), TypeSpec::classBuilder));
    }
    return classes.values().stream()
        .map(type -> type.addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL).build())
        .toList();
  }

  private FieldSpec constant(int index, Property property) {
    CodeBlock.Builder value =
        CodeBlock.builder()
            .add("$T.of($L, $S, $S,$W", Api.PROPERTY, index, property.javaName(), property.key())
            .add("$L)", types.of(property));
    if (!property.oldNames().isEmpty()) {
      value.add("$Z.oldNames($L)", CodeBlocks.strings(property.oldNames()));
    }
    Property.Deprecation deprecation = property.deprecation();
    if (deprecation != null) {
      // A class file has no Javadoc, and the binder must not depend on how a type reached us.
      value.add("$Z.deprecated($S)", deprecation.inRootFile() ? deprecation.note() : "");
    }
    if (property.policy().shorthand()) {
      value.add("$Z.shorthand($L)", CodeBlocks.strings(property.policy().resetOn()));
    }
    if (property.fallback().text() != null) {
      value.add("$Z.defaultText($S)", property.fallback().text());
    }
    if (property.fallback().hasBody()) {
      value.add("$Z.defaultBody()");
    }
    TypeName type = ParameterizedTypeName.get(Api.PROPERTY, boxed(property));
    return FieldSpec.builder(
            type, names.constant(section, property), Modifier.STATIC, Modifier.FINAL)
        .initializer(CodeBlocks.onNextLine(value.build()))
        .build();
  }

  private void implement(TypeSpec.Builder bound) {
    bound.superclass(Api.BOUND).addSuperinterface(section.type());
    bound.addMethod(
        MethodSpec.constructorBuilder()
            .addParameter(Api.SECTION, "section")
            .addStatement("super(section)")
            .build());
    Map<Integer, CodeBlock> bodies = new TreeMap<>();
    TypeName self = names.unhidden(section.rawType());
    for (int i = 0; i < section.properties().size(); i++) {
      Property property = section.properties().get(i);
      bound.addField(boxed(property), names.field(section, property), Modifier.PRIVATE);
      bound.addMethod(getter(property));
      if (property.fallback().hasBody()) {
        bodies.put(i, CodeBlock.of("$T.super.$N();", self, property.javaName()));
      }
    }
    if (!bodies.isEmpty()) {
      bound.addMethod(
          CodeBlocks.override("fallback", Modifier.PROTECTED, ClassName.OBJECT)
              .addParameter(int.class, "index")
              .addCode(CodeBlocks.returnByCase("index", bodies))
              .build());
    }
  }

  /** The field is read once, so a race between threads can only repeat the lookup. */
  private MethodSpec getter(Property property) {
    String field = names.field(section, property);
    CodeBlock constant =
        names.holder(section).equals(names.implementation(section))
            ? CodeBlock.of("$N", names.constant(section, property))
            : CodeBlock.of("$T.$N", names.holder(section), names.constant(section, property));
    return CodeBlocks.override(
            property.javaName(), Modifier.PUBLIC, names.unhidden(property.returnType()))
        .addStatement("$T cached = $N", boxed(property), field)
        .beginControlFlow("if (cached == null)")
        .addStatement("$N = cached = $L.get($L)", field, names.sectionField(), constant)
        .endControlFlow()
        .addStatement("return cached")
        .build();
  }

  private TypeName boxed(Property property) {
    return names.unhidden(property.type().javaType());
  }
}
