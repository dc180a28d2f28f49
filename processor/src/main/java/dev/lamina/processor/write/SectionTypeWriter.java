package dev.lamina.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.model.Section;
import dev.lamina.processor.model.Section.CheckMethod;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;

/** Writes the constant that describes a section to the runtime. */
final class SectionTypeWriter {
  private final Schema schema;
  private final Section section;
  private final Names names;

  SectionTypeWriter(Schema schema, Section section, Names names) {
    this.schema = schema;
    this.section = section;
    this.names = names;
  }

  FieldSpec constant() {
    TypeName type = ParameterizedTypeName.get(Api.SECTION_TYPE, section.type());
    TypeSpec.Builder body =
        TypeSpec.anonymousClassBuilder("$T.class, $S", section.rawType(), section.name())
            .superclass(type)
            .addMethod(properties())
            .addMethod(create())
            .addMethod(read());
    if (!section.checks().isEmpty()) {
      body.addMethod(checks()).addMethod(passes());
    }
    if (section.lists() != null) {
      body.addMethod(option("lists", section.lists()));
    }
    if (section.unknownKeys() != null) {
      body.addMethod(option("unknownKeys", section.unknownKeys()));
    }
    if (section.type().equals(schema.rootType()) && !schema.prefix().isEmpty()) {
      body.addMethod(
          CodeBlocks.override("prefix", Modifier.PROTECTED, ClassName.get(String.class))
              .addStatement("return $S", schema.prefix().text())
              .build());
    }
    List<String> descriptions = section.properties().stream().map(schema::description).toList();
    if (!descriptions.stream().allMatch(String::isEmpty)) {
      body.addMethod(texts("descriptions", descriptions));
    }
    return FieldSpec.builder(
            type, names.constant(section.type()), Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .initializer(CodeBlocks.onNextLine(CodeBlock.of("$L", body.build())))
        .build();
  }

  private MethodSpec properties() {
    TypeName any =
        ParameterizedTypeName.get(Api.PROPERTY, WildcardTypeName.subtypeOf(Object.class));
    return CodeBlocks.override("properties", Modifier.PROTECTED, listOf(any))
        .addCode("return $T.of($L);\n", List.class, eachProperty("$T.$N"))
        .build();
  }

  private MethodSpec create() {
    MethodSpec.Builder method =
        CodeBlocks.override("create", Modifier.PROTECTED, section.type())
            .addParameter(Api.SECTION, "section");
    if (section.isRecord()) {
      method.addCode("return new $T($L);\n", section.type(), eachProperty("section.get($T.$N)"));
    } else {
      method.addStatement("return new $T(section)", names.implementation(section));
    }
    return method.build();
  }

  private CodeBlock eachProperty(String format) {
    return CodeBlocks.arguments(
        section.properties().stream()
            .map(p -> CodeBlock.of(format, names.holder(section), names.constant(section, p))));
  }

  private MethodSpec read() {
    Map<Integer, CodeBlock> cases = new TreeMap<>();
    for (Property property : section.properties()) {
      cases.put(cases.size(), CodeBlock.of("instance.$N();", property.javaName()));
    }
    return indexed("read", ClassName.OBJECT, cases).build();
  }

  private MethodSpec checks() {
    return texts("checks", section.checks().stream().map(CheckMethod::message).toList());
  }

  private static MethodSpec texts(String name, List<String> texts) {
    return CodeBlocks.override(name, Modifier.PROTECTED, listOf(ClassName.get(String.class)))
        .addCode("return $T.of($L);\n", List.class, CodeBlocks.strings(texts))
        .build();
  }

  private MethodSpec passes() {
    Map<Integer, CodeBlock> cases = new TreeMap<>();
    for (CheckMethod check : section.checks()) {
      String format = check.isVoid() ? "{\n$>instance.$N();\nyield true;\n$<}" : "instance.$N();";
      cases.put(cases.size(), CodeBlock.of(format, check.name()));
    }
    return indexed("passes", TypeName.BOOLEAN, cases).addException(Exception.class).build();
  }

  private MethodSpec.Builder indexed(String name, TypeName result, Map<Integer, CodeBlock> cases) {
    return CodeBlocks.override(name, Modifier.PROTECTED, result)
        .addParameter(section.type(), "instance")
        .addParameter(int.class, "index")
        .addCode(CodeBlocks.switchOnIndex(cases));
  }

  private static MethodSpec option(String name, Enum<?> value) {
    Class<?> type = value.getDeclaringClass();
    return CodeBlocks.override(
            name, Modifier.PROTECTED, ParameterizedTypeName.get(Optional.class, type))
        .addStatement("return $T.of($T.$N)", Optional.class, type, value.name())
        .build();
  }

  private static TypeName listOf(TypeName item) {
    return ParameterizedTypeName.get(ClassName.get(List.class), item);
  }
}
