package dev.lamina.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.lamina.annotations.Interpretation;
import dev.lamina.processor.model.Choice;
import dev.lamina.processor.model.Constraint;
import dev.lamina.processor.model.PartRule;
import dev.lamina.processor.model.Policy;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.TypeNames;
import dev.lamina.processor.model.ValueType;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Writes the expression that builds the runtime's {@code Type} of a getter. */
final class TypeExpressions {
  private final Names names;

  TypeExpressions(Names names) {
    this.names = names;
  }

  /** A getter's whole type, with its policies. */
  CodeBlock of(Property property) {
    Policy policy = property.policy();
    CodeBlock.Builder code = of(property.type()).toBuilder();
    if (policy.prefer()) {
      code.add("$Z.prefer()");
    }
    if (policy.concat() != null) {
      code.add("$Z.$L", concat(policy.concat()));
    }
    if (policy.entryDefaults() != null) {
      code.add("$Z.entryDefaults($S)", policy.entryDefaults());
    }
    if (policy.oneOrMany()) {
      code.add("$Z.oneOrMany()");
    }
    if (policy.interpretation() != null) {
      code.add("$Z.interpreted($T.$N)", Interpretation.class, policy.interpretation().name());
    }
    return code.build();
  }

  FieldSpec constant(Choice choice) {
    List<Choice.Option> options = choice.options();
    return FieldSpec.builder(
            ParameterizedTypeName.get(Api.TYPE, choice.type()),
            names.constant(choice.type()),
            Modifier.PRIVATE,
            Modifier.STATIC,
            Modifier.FINAL)
        .initializer(
            CodeBlocks.onNextLine(
                CodeBlock.of(
                    "$T.sealed($T.class,$W$T.of($L),$W$T.of($L))",
                    Api.TYPE,
                    choice.type(),
                    List.class,
                    CodeBlocks.strings(options.stream().map(Choice.Option::name).toList()),
                    List.class,
                    CodeBlocks.arguments(
                        options.stream().map(o -> CodeBlock.of("$N", names.constant(o.type())))))))
        .build();
  }

  /** A {@code Collection} is bound as a list, which only a cast can tell the compiler. */
  static MethodSpec collectionFactory() {
    TypeVariableName item = TypeVariableName.get("T");
    TypeName result =
        ParameterizedTypeName.get(
            Api.TYPE, ParameterizedTypeName.get(ClassName.get(Collection.class), item));
    return MethodSpec.methodBuilder("collection")
        .addAnnotation(
            AnnotationSpec.builder(SuppressWarnings.class)
                .addMember("value", "$S", "unchecked")
                .build())
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .addTypeVariable(item)
        .returns(result)
        .addParameter(ParameterizedTypeName.get(Api.TYPE, item), "item")
        .addStatement("return ($1T) ($2T<?>) $2T.list(item)", result, Api.TYPE)
        .build();
  }

  private static CodeBlock concat(Policy.Concat concat) {
    if (!concat.by().isEmpty()) {
      return CodeBlock.of("mergedBy($S)$L", concat.by(), concat.shallow() ? ".shallow()" : "");
    }
    return CodeBlock.of(concat.unique() ? "unique()" : concat.shallow() ? "shallow()" : "concat()");
  }

  private CodeBlock of(ValueType type) {
    CodeBlock.Builder code = shape(type).toBuilder();
    if (type.merger() != null) {
      code.add("$Z.mergedWith(new $T())", names.unhidden(type.merger()));
    }
    ValueType.Parts parts = type.reading().parts();
    for (Constraint constraint : type.constraints()) {
      code.add(constrained(new PartRule(List.of(), constraint)));
    }
    parts.rules().forEach(rule -> code.add(constrained(rule)));
    if (parts.holdSecret()) {
      code.add("$Z.holdingSecret()");
    }
    return code.build();
  }

  private CodeBlock constrained(PartRule rule) {
    Constraint constraint = rule.constraint();
    CodeBlock.Builder code = CodeBlock.builder();
    code.add("$Z.constrained($T.$L", Api.CONSTRAINT, rule(constraint.rule()));
    for (int i = rule.steps().size() - 1; i >= 0; i--) {
      code.add("$Z.$L", step(rule.steps().get(i)));
    }
    if (constraint.message() != null) {
      code.add("$Z.message($S)", constraint.message());
    }
    return code.add(")").build();
  }

  private CodeBlock step(PartRule.Step step) {
    if (step instanceof PartRule.Access access) {
      return CodeBlock.of(
          "within($1T.class, $2S, $3N -> $3N.$4N$5L)",
          names.unhidden(access.owner()),
          access.part(),
          names.lambdaParameter(),
          access.member(),
          access.isCall() ? "()" : "");
    }
    return CodeBlock.of(step == PartRule.Each.KEY ? "onKeys()" : "onItems()");
  }

  private CodeBlock shape(ValueType type) {
    TypeName full = names.unhidden(type.javaType());
    TypeName raw = TypeNames.erasure(full);
    return switch (type.kind()) {
      case SCALAR, MARKDOWN, GLOB, EXPR, RAW -> CodeBlock.of("$T.of($T.class)", Api.TYPE, raw);
      case ENUM -> CodeBlock.of("$1T.enumOf($2T.class, $2T.values())", Api.TYPE, raw);
      case PARSED ->
          CodeBlock.of(
              "$1T.$2Lparsed($3T.class, $5N -> $3T.$4N($5N.asString()))",
              Api.TYPE,
              full.equals(raw) ? "" : CodeBlock.of("<$T>", full),
              raw,
              type.reading().factory(),
              names.lambdaParameter());
      // The converter may yield a subtype, which the compiler would otherwise infer.
      case CONVERTED ->
          CodeBlock.of(
              "$T.<$T>converted($T.class, new $T())",
              Api.TYPE,
              full,
              raw,
              names.unhidden(Objects.requireNonNull(type.reading().converter())));
      case OPTIONAL -> holding("optional", type);
      case OPTIONAL_INT -> holding("optionalInt", type);
      case OPTIONAL_LONG -> holding("optionalLong", type);
      case OPTIONAL_DOUBLE -> holding("optionalDouble", type);
      case SECRET -> holding("secret", type);
      case LIST -> holding("list", type);
      case SET -> holding("set", type);
      case MAP -> holding("map", type);
      case COLLECTION -> CodeBlock.of("$T.collection($L)", names.binder(), of(type.inner()));
      case SECTION -> CodeBlock.of("$T.section($N)", Api.TYPE, names.constant(type.javaType()));
      case CHOICE -> CodeBlock.of("$N", names.constant(type.javaType()));
      case INVALID -> throw new IllegalArgumentException("an unchecked schema has " + raw);
    };
  }

  private CodeBlock holding(String factory, ValueType type) {
    return CodeBlock.of(
        "$T.$N($L)",
        Api.TYPE,
        factory,
        CodeBlocks.arguments(type.arguments().stream().map(this::of)));
  }

  private static CodeBlock rule(Constraint.Rule rule) {
    if (rule instanceof Constraint.Limit limit) {
      String side = limit.isLower() ? "min" : "max";
      return CodeBlock.of("$N($S, $L)", side, limit.decimal(), limit.inclusive());
    }
    if (rule instanceof Constraint.Size size) {
      return size.max() == Integer.MAX_VALUE
          ? CodeBlock.of("size($L, $T.MAX_VALUE)", size.min(), Integer.class)
          : CodeBlock.of("size($L, $L)", size.min(), size.max());
    }
    if (rule instanceof Constraint.Matches matches) {
      return CodeBlock.of("pattern($S, $L)", matches.regex(), matches.flags());
    }
    if (rule instanceof Constraint.Digits digits) {
      return CodeBlock.of("digits($L, $L)", digits.integer(), digits.fraction());
    }
    return CodeBlock.of(
        switch ((Constraint.Plain) rule) {
          case NOT_NULL -> "notNull()";
          case NOT_EMPTY -> "notEmpty()";
          case NOT_BLANK -> "notBlank()";
          case EMAIL -> "email()";
          case TRUE -> "is(true)";
          case FALSE -> "is(false)";
        });
  }
}
