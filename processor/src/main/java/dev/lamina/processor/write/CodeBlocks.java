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

  /** A switch expression and its semicolon. Each case ends in its own semicolon or brace. */
  static CodeBlock switchOn(String variable, Map<Integer, CodeBlock> cases, CodeBlock otherwise) {
    CodeBlock.Builder code = CodeBlock.builder().add("switch ($N) {\n", variable).indent();
    cases.forEach((number, result) -> code.add("case $L -> $L\n", number, result));
    return code.add("default -> $L\n", otherwise).unindent().add("};").build();
  }

  /** The same, where the cases are all that can be. */
  static CodeBlock switchOn(String variable, Map<Integer, CodeBlock> cases) {
    return switchOn(variable, cases, noSuchCase(variable));
  }

  /** A method's body. A switch expression needs at least one case. */
  static CodeBlock returnByCase(String variable, Map<Integer, CodeBlock> cases) {
    return cases.isEmpty()
        ? CodeBlock.of("$L\n", noSuchCase(variable))
        : CodeBlock.of("return $L\n", switchOn(variable, cases));
  }

  private static CodeBlock noSuchCase(String variable) {
    return CodeBlock.of("throw new $T($N);", AssertionError.class, variable);
  }
}
