package dev.lamina.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Pieces of code that several writers need. */
final class CodeBlocks {
  /** A class file holds 65,535 bytes in one constant, and a char takes up to three. */
  private static final int MAX_LITERAL = 65_535 / 3 - 1;

  private CodeBlocks() {}

  static MethodSpec.Builder override(String name, Modifier access, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(access)
        .returns(result);
  }

  /** A public class around one object of the runtime, which only the binder can create. */
  static TypeSpec.Builder wrapper(ClassName name, ClassName wrapped, String field) {
    return TypeSpec.classBuilder(name)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .addField(wrapped, field, Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(wrapped, field)
                .addStatement("this.$1N = $1N", field)
                .build());
  }

  /** Arguments, with a line break between them where the line grows long. */
  static CodeBlock arguments(Stream<CodeBlock> arguments) {
    return arguments.collect(CodeBlock.joining(",$W"));
  }

  /** An initializer that starts below its field, since JavaPoet never breaks after the sign. */
  static CodeBlock onNextLine(CodeBlock initializer) {
    return CodeBlock.of("$>$>\n$L$<$<", initializer);
  }

  static CodeBlock strings(List<String> texts) {
    return arguments(texts.stream().map(CodeBlocks::string));
  }

  /** Long text is joined at run time, since the compiler would fold a sum into one constant. */
  private static CodeBlock string(String text) {
    if (text.length() <= MAX_LITERAL) {
      return CodeBlock.of("$S", text);
    }
    List<String> parts = new ArrayList<>();
    for (int start = 0; start < text.length(); start += MAX_LITERAL) {
      parts.add(text.substring(start, Math.min(text.length(), start + MAX_LITERAL)));
    }
    return CodeBlock.of("$T.join(\"\",$W$L)", String.class, strings(parts));
  }

  /** Returns the result of the case that the parameter {@code index} picks. */
  static CodeBlock switchOnIndex(Map<Integer, CodeBlock> cases) {
    if (cases.isEmpty()) {
      return CodeBlock.of("throw new $T(index);\n", AssertionError.class);
    }
    CodeBlock.Builder code = CodeBlock.builder().add("return switch (index) {\n").indent();
    cases.forEach((index, result) -> code.add("case $L -> $L\n", index, result));
    return code.add("default -> throw new $T(index);\n", AssertionError.class)
        .unindent()
        .add("};\n")
        .build();
  }
}
