package dev.lamina.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.processor.model.Choice;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.Section;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import java.util.Optional;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/** Writes the setters of typed layers. Nothing loads them until a layer is made. */
final class DraftWriter {
  private final Names names;

  DraftWriter(Names names) {
    this.names = names;
  }

  /** The binder's own method. */
  MethodSpec layer(MethodSpec.Builder method, ClassName root) {
    return method
        .addParameter(String.class, "name")
        .addParameter(lambda(root))
        .addStatement(
            "return $T.layer(name, $N, $T::new, values)",
            Api.DRAFT,
            names.constant(root),
            names.draft(root))
        .build();
  }

  TypeSpec setters(Section section) {
    TypeSpec.Builder draft =
        draft(section.type())
            .addJavadoc("Sets keys of {@code $L} in a typed layer.\n", section.name());
    for (Property property : section.properties()) {
      CodeBlock constant =
          CodeBlock.of("$T.$N", names.holder(section), names.constant(section, property));
      draft.addMethod(
          setter(section, property)
              .addParameter(parameterType(property), "value")
              .addStatement("draft.set($L, value)", constant)
              .addStatement("return this")
              .build());
      lambdaSetter(section, property, constant).ifPresent(draft::addMethod);
    }
    return draft.build();
  }

  TypeSpec setters(Choice choice) {
    TypeSpec.Builder draft =
        draft(choice.type())
            .addJavadoc("Chooses a {@code $L} in a typed layer.\n", choice.type().simpleName());
    NameAllocator methods = new NameAllocator();
    for (Choice.Option option : choice.options()) {
      MethodSpec.Builder method =
          method(methods.newName(lowerCamel(option.type().simpleName())), choice.type());
      draft.addMethod(filling(method, CodeBlock.of("subtype($S", option.name()), option.type()));
    }
    return draft.build();
  }

  /** The second setter of a section, or of a list or map of sections. */
  private Optional<MethodSpec> lambdaSetter(
      Section section, Property property, CodeBlock constant) {
    ValueType type = property.type().unwrapped();
    ValueType inner = type.arguments().isEmpty() ? type : type.inner().unwrapped();
    if (!inner.hasKeys()) {
      return Optional.empty();
    }
    MethodSpec.Builder method = setter(section, property);
    String call = "section($L";
    if (type.isSequence()) {
      call = "item($L";
      method.addJavadoc("Adds an item to this layer's list, which replaces the inherited one.\n");
    } else if (type.kind() == Kind.MAP) {
      call = "entry($L, key";
      method
          .addJavadoc("Sets keys of one entry, and keeps the inherited entries.\n")
          .addParameter(type.arguments().get(0).javaType(), "key");
    }
    return Optional.of(filling(method, CodeBlock.of(call, constant), inner.javaType()));
  }

  /** Ends a method that hands the app's lambda the setters of a type. */
  private MethodSpec filling(MethodSpec.Builder method, CodeBlock callStart, TypeName type) {
    return method
        .addParameter(lambda(type))
        .addStatement("draft.$L, $T::new, values)", callStart, names.draft(type))
        .addStatement("return this")
        .build();
  }

  private MethodSpec.Builder setter(Section section, Property property) {
    String name = property.javaName();
    if (name.equals("equals") && parameterType(property).equals(ClassName.OBJECT)) {
      NameAllocator taken = new NameAllocator();
      section.properties().forEach(other -> taken.newName(other.javaName()));
      name = taken.newName(name);
    }
    MethodSpec.Builder method = method(name, section.type());
    return property.deprecation() == null ? method : method.addAnnotation(Deprecated.class);
  }

  private MethodSpec.Builder method(String name, TypeName owner) {
    return MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).returns(names.draft(owner));
  }

  private TypeSpec.Builder draft(TypeName type) {
    return CodeBlocks.wrapper(names.draft(type), Api.DRAFT, "draft");
  }

  private ParameterSpec lambda(TypeName type) {
    return ParameterSpec.builder(
            ParameterizedTypeName.get(ClassName.get(Consumer.class), names.draft(type)), "values")
        .build();
  }

  private static TypeName parameterType(Property property) {
    ValueType type = property.type();
    if (!type.isWrapper()) {
      return property.returnType();
    }
    boolean isPrimitive =
        type.levels().takeWhile(ValueType::isWrapper).anyMatch(DraftWriter::holdsPrimitive);
    TypeName inner = type.unwrapped().javaType();
    return isPrimitive ? inner.unbox() : inner;
  }

  private static boolean holdsPrimitive(ValueType wrapper) {
    return wrapper.isOptional() && wrapper.kind() != Kind.OPTIONAL;
  }

  /** {@code HTTPStore} gives {@code httpStore}. */
  private static String lowerCamel(String typeName) {
    String firstWord = KeyNames.kebab(typeName).split("-", -1)[0];
    return typeName.regionMatches(true, 0, firstWord, 0, firstWord.length())
        ? firstWord + typeName.substring(firstWord.length())
        : typeName;
  }
}
