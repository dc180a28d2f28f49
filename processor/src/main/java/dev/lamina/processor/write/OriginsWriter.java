package dev.lamina.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.lamina.processor.model.Choice;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.model.Section;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes the mirror of a schema that yields origins. Nothing loads it until it is asked for. */
final class OriginsWriter {
  private final Schema schema;
  private final Names names;

  OriginsWriter(Schema schema, Names names) {
    this.schema = schema;
    this.names = names;
  }

  TypeSpec mirror(Section section) {
    TypeSpec.Builder mirror =
        CodeBlocks.wrapper(names.origins(section.type()), Api.TRACE, "trace")
            .addJavadoc("Where the values of {@code $L} came from.\n", section.name());
    List<Choice> parents =
        schema.choices().stream()
            .filter(
                choice -> choice.options().stream().anyMatch(o -> o.type().equals(section.type())))
            .toList();
    parents.forEach(parent -> mirror.addSuperinterface(names.origins(parent.type())));
    if (!parents.isEmpty()) {
      mirror.addMethod(
          CodeBlocks.override(Choice.TYPE_KEY, Modifier.PUBLIC, Api.ORIGIN)
              .addStatement("return trace.typeOrigin()")
              .build());
    }
    for (Property property : section.properties()) {
      if (parents.isEmpty() || !property.javaName().equals(Choice.TYPE_KEY)) {
        mirror.addMethod(getter(section, property));
      }
    }
    return mirror.build();
  }

  TypeSpec mirror(Choice choice) {
    ClassName name = names.origins(choice.type());
    MethodSpec.Builder factory =
        MethodSpec.methodBuilder("of")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(name)
            .addParameter(Api.TRACE, "trace");
    for (Choice.Option option : choice.options()) {
      factory
          .beginControlFlow("if (trace.is($N))", names.constant(option.type()))
          .addStatement("return new $T(trace)", names.origins(option.type()))
          .endControlFlow();
    }
    factory.addStatement("throw new $T()", AssertionError.class);
    return TypeSpec.interfaceBuilder(name)
        .addJavadoc(
            "Where a {@code $L} came from. Cast it to the mirror of the subtype for its keys.\n",
            choice.type().simpleName())
        .addModifiers(Modifier.PUBLIC)
        .addMethod(
            MethodSpec.methodBuilder(Choice.TYPE_KEY)
                .addJavadoc("Where the subtype was chosen.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                .returns(Api.ORIGIN)
                .build())
        .addMethod(factory.build())
        .build();
  }

  private MethodSpec getter(Section section, Property property) {
    CodeBlock trace =
        CodeBlock.of("trace.key($T.$N)", names.holder(section), names.constant(section, property));
    return MethodSpec.methodBuilder(property.javaName())
        .addModifiers(Modifier.PUBLIC)
        .returns(mirrorType(property.type()))
        .addStatement("return $L", follow(property.type(), trace, 1))
        .build();
  }

  private TypeName mirrorType(ValueType type) {
    return switch (type.kind()) {
      case SECRET -> mirrorType(type.inner());
      case OPTIONAL, OPTIONAL_INT, OPTIONAL_LONG, OPTIONAL_DOUBLE ->
          ParameterizedTypeName.get(ClassName.get(Optional.class), mirrorType(type.inner()));
      case LIST, COLLECTION, SET ->
          ParameterizedTypeName.get(ClassName.get(List.class), mirrorType(type.inner()));
      case MAP ->
          ParameterizedTypeName.get(
              ClassName.get(Map.class),
              type.arguments().get(0).javaType(),
              mirrorType(type.inner()));
      case SECTION, CHOICE -> names.origins(type.javaType());
      default -> Api.ORIGIN;
    };
  }

  /** The expression that turns a trace into the mirror of a type. */
  private CodeBlock follow(ValueType type, CodeBlock trace, int depth) {
    return switch (type.kind()) {
      case SECRET -> follow(type.inner(), trace, depth);
      case OPTIONAL, OPTIONAL_INT, OPTIONAL_LONG, OPTIONAL_DOUBLE ->
          CodeBlock.of("$L.optional($L)", trace, function(type.inner(), depth));
      case LIST, COLLECTION, SET ->
          CodeBlock.of("$L.list($L)", trace, function(type.inner(), depth));
      case MAP -> CodeBlock.of("$L.map($L)", trace, function(type.inner(), depth));
      case SECTION -> CodeBlock.of("new $T($L)", mirrorType(type), trace);
      case CHOICE -> CodeBlock.of("$T.of($L)", mirrorType(type), trace);
      default -> CodeBlock.of("$L.origin()", trace);
    };
  }

  private CodeBlock function(ValueType type, int depth) {
    if (type.kind() == Kind.SECRET) {
      return function(type.inner(), depth);
    }
    if (type.isSingleValue()) {
      return CodeBlock.of("$T::origin", Api.TRACE);
    }
    if (type.hasKeys()) {
      return CodeBlock.of(type.kind() == Kind.SECTION ? "$T::new" : "$T::of", mirrorType(type));
    }
    CodeBlock item = CodeBlock.of(depth == 1 ? "item" : "item" + depth);
    return CodeBlock.of("$L -> $L", item, follow(type, item, depth + 1));
  }
}
