package dev.lamina.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.model.Section;
import dev.lamina.processor.model.Section.CheckMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Writes the constants that describe sections to the runtime. Sections share a class, and each has
 * a number in it, since loading a class for each would be much of what a schema costs at start-up.
 */
final class SectionTypeWriter {
  /** Keeps the shared methods far below the sizes that javac and the JIT compilers refuse. */
  private static final int MAX_SHARED_MEMBERS = 200;

  private final Schema schema;
  private final Names names;
  private final ClassName shared;
  private final List<Section> sections = new ArrayList<>();

  private SectionTypeWriter(Schema schema, Names names) {
    this.schema = schema;
    this.names = names;
    this.shared = names.binder().nestedClass(names.freeTypeName("Sections"));
  }

  /** One writer for each class that the schema's sections need. */
  static List<SectionTypeWriter> of(Schema schema, Names names) {
    List<SectionTypeWriter> writers = new ArrayList<>();
    int members = 0;
    for (Section section : schema.sections()) {
      int own = 1 + section.properties().size() + section.checks().size();
      if (writers.isEmpty() || members + own > MAX_SHARED_MEMBERS) {
        writers.add(new SectionTypeWriter(schema, names));
        members = 0;
      }
      writers.get(writers.size() - 1).sections.add(section);
      members += own;
    }
    return writers;
  }

  List<FieldSpec> constants() {
    return IntStream.range(0, sections.size()).mapToObj(this::constant).toList();
  }

  private FieldSpec constant(int number) {
    Section section = sections.get(number);
    CodeBlock value =
        CodeBlock.of(
            "new $T<>($L, $T.class, $S)", shared, number, section.rawType(), section.name());
    return FieldSpec.builder(
            ParameterizedTypeName.get(Api.SECTION_TYPE, section.type()),
            names.constant(section.type()),
            Modifier.PRIVATE,
            Modifier.STATIC,
            Modifier.FINAL)
        .initializer(CodeBlocks.onNextLine(value))
        .build();
  }

  TypeSpec sharedClass() {
    TypeVariableName own = TypeVariableName.get(names.freeTypeName("T"));
    TypeName anyProperty =
        ParameterizedTypeName.get(Api.PROPERTY, WildcardTypeName.subtypeOf(Object.class));
    TypeName texts = listOf(ClassName.get(String.class));
    ParameterSpec instance = ParameterSpec.builder(own, "instance").build();
    ParameterSpec index = ParameterSpec.builder(int.class, "index").build();
    return TypeSpec.classBuilder(shared)
        .addAnnotation(
            AnnotationSpec.builder(SuppressWarnings.class)
                .addMember("value", "$S", "unchecked")
                .build())
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addTypeVariable(own)
        .superclass(ParameterizedTypeName.get(Api.SECTION_TYPE, own))
        .addField(int.class, "number", Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(constructor(own))
        .addMethod(
            method("properties", listOf(anyProperty))
                .addCode(CodeBlocks.returnByCase("number", cases(this::properties)))
                .build())
        .addMethod(
            method("create", own)
                .addParameter(Api.SECTION, "section")
                .addCode(CodeBlocks.returnByCase("number", cases(section -> create(section, own))))
                .build())
        .addMethod(
            method("read", ClassName.OBJECT)
                .addParameter(instance)
                .addParameter(index)
                .addCode(CodeBlocks.returnByCase("number", cases(SectionTypeWriter::read)))
                .build())
        .addMethods(
            optional(
                method("checks", texts),
                section -> texts(section.checks().stream().map(CheckMethod::message).toList())))
        .addMethods(
            optional(
                method("passes", TypeName.BOOLEAN)
                    .addParameter(instance)
                    .addParameter(index)
                    .addException(Exception.class),
                SectionTypeWriter::passes))
        .addMethods(option("lists", ConfigSchema.Lists.class, Section::lists))
        .addMethods(option("unknownKeys", ConfigSchema.UnknownKeys.class, Section::unknownKeys))
        .addMethods(optional(method("prefix", ClassName.get(String.class)), this::prefix))
        .addMethods(optional(method("descriptions", texts), this::descriptions))
        .build();
  }

  private static MethodSpec constructor(TypeVariableName own) {
    return MethodSpec.constructorBuilder()
        .addParameter(int.class, "number")
        .addParameter(
            ParameterizedTypeName.get(
                ClassName.get(Class.class), WildcardTypeName.supertypeOf(own)),
            "type")
        .addParameter(String.class, "name")
        .addStatement("super(type, name)")
        .addStatement("this.number = number")
        .build();
  }

  /** The code for each section that has any, by its number. */
  private Map<Integer, CodeBlock> cases(Function<Section, @Nullable CodeBlock> result) {
    Map<Integer, CodeBlock> cases = new TreeMap<>();
    for (int number = 0; number < sections.size(); number++) {
      CodeBlock own = result.apply(sections.get(number));
      if (own != null) {
        cases.put(number, own);
      }
    }
    return cases;
  }

  /** A section whose result is null keeps the inherited method. If all do, none is written. */
  private List<MethodSpec> optional(
      MethodSpec.Builder method, Function<Section, @Nullable CodeBlock> result) {
    Map<Integer, CodeBlock> cases = cases(result);
    if (cases.isEmpty()) {
      return List.of();
    }
    MethodSpec inherited = method.build();
    CodeBlock arguments =
        CodeBlocks.arguments(inherited.parameters().stream().map(each -> CodeBlock.of("$N", each)));
    CodeBlock otherwise = CodeBlock.of("super.$N($L);", inherited, arguments);
    return List.of(
        method.addCode("return $L\n", CodeBlocks.switchOn("number", cases, otherwise)).build());
  }

  private CodeBlock properties(Section section) {
    return CodeBlock.of("$T.of($L);", List.class, eachProperty(section, "$T.$N"));
  }

  private CodeBlock create(Section section, TypeName own) {
    return section.isRecord()
        ? CodeBlock.of(
            "($T) new $T($L);", own, section.type(), eachProperty(section, "section.get($T.$N)"))
        : CodeBlock.of("($T) new $T(section);", own, names.implementation(section));
  }

  private CodeBlock eachProperty(Section section, String format) {
    return CodeBlocks.arguments(
        section.properties().stream()
            .map(p -> CodeBlock.of(format, names.holder(section), names.constant(section, p))));
  }

  private static @Nullable CodeBlock read(Section section) {
    Map<Integer, CodeBlock> cases = new TreeMap<>();
    for (Property property : section.properties()) {
      cases.put(cases.size(), call(section, property.javaName()));
    }
    return cases.isEmpty() ? null : CodeBlocks.switchOn("index", cases);
  }

  private static @Nullable CodeBlock passes(Section section) {
    Map<Integer, CodeBlock> cases = new TreeMap<>();
    for (CheckMethod check : section.checks()) {
      String format = check.isVoid() ? "{\n$>$L\nyield true;\n$<}" : "$L";
      cases.put(cases.size(), CodeBlock.of(format, call(section, check.name())));
    }
    return cases.isEmpty() ? null : CodeBlocks.switchOn("index", cases);
  }

  private static CodeBlock call(Section section, String method) {
    return CodeBlock.of("(($T) instance).$N();", section.type(), method);
  }

  private @Nullable CodeBlock prefix(Section section) {
    return section.type().equals(schema.rootType()) && !schema.prefix().isEmpty()
        ? CodeBlock.of("$S;", schema.prefix().text())
        : null;
  }

  private @Nullable CodeBlock descriptions(Section section) {
    List<String> descriptions = section.properties().stream().map(schema::description).toList();
    return descriptions.stream().allMatch(String::isEmpty) ? null : texts(descriptions);
  }

  private static @Nullable CodeBlock texts(List<String> texts) {
    return texts.isEmpty()
        ? null
        : CodeBlock.of("$T.of($L);", List.class, CodeBlocks.strings(texts));
  }

  private List<MethodSpec> option(
      String name, Class<?> type, Function<Section, @Nullable Enum<?>> stated) {
    return optional(
        method(name, ParameterizedTypeName.get(Optional.class, type)),
        section -> {
          Enum<?> value = stated.apply(section);
          return value == null
              ? null
              : CodeBlock.of("$T.of($T.$N);", Optional.class, type, value.name());
        });
  }

  private static MethodSpec.Builder method(String name, TypeName result) {
    return CodeBlocks.override(name, Modifier.PROTECTED, result);
  }

  private static TypeName listOf(TypeName item) {
    return ParameterizedTypeName.get(ClassName.get(List.class), item);
  }
}
