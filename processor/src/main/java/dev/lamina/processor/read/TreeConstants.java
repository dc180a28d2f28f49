package dev.lamina.processor.read;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.util.Trees;
import dev.lamina.internal.syntax.Scalar;
import dev.lamina.processor.model.ValueType;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Reads constants from javac's syntax trees. It goes by syntax alone: asking what a name means
 * would make javac attribute the body before the binder that it may use exists.
 */
final class TreeConstants implements BodyConstants {
  private static final Map<String, String> DURATION_UNITS =
      Map.of(
          "Duration.ofMillis",
          "ms",
          "Duration.ofSeconds",
          "s",
          "Duration.ofMinutes",
          "m",
          "Duration.ofHours",
          "h",
          "Duration.ofDays",
          "d");

  private final Trees trees;

  TreeConstants(ProcessingEnvironment environment) {
    trees = Trees.instance(environment);
  }

  @Override
  public @Nullable String returnedBy(Element method, ValueType type) {
    if (!(trees.getTree(method) instanceof MethodTree tree)
        || tree.getBody() == null
        || tree.getBody().getStatements().size() != 1
        || !(tree.getBody().getStatements().get(0) instanceof ReturnTree result)) {
      return null;
    }
    ExpressionTree expression = result.getExpression();
    return switch (type.kind()) {
      case ENUM -> enumConstant(expression, type);
      case SCALAR ->
          type.scalar() == Scalar.DURATION
              ? duration(expression, Sites.owner(method))
              : scalar(constant(expression, Sites.owner(method)), type);
      default -> null;
    };
  }

  private static @Nullable String enumConstant(ExpressionTree expression, ValueType type) {
    if (!(expression instanceof MemberSelectTree select)) {
      return null;
    }
    String name = select.getIdentifier().toString();
    boolean ofThisEnum = ("." + type.javaType()).endsWith("." + select.getExpression());
    return ofThisEnum && type.reading().constants().contains(name) ? name : null;
  }

  /** {@code Duration.ofSeconds(30)} gives {@code 30s}. */
  private static @Nullable String duration(ExpressionTree expression, Element owner) {
    if (!(expression instanceof MethodInvocationTree call) || call.getArguments().size() != 1) {
      return null;
    }
    String unit = DURATION_UNITS.get(call.getMethodSelect().toString());
    return unit != null && constant(call.getArguments().get(0), owner) instanceof Number amount
        ? amount + unit
        : null;
  }

  private static @Nullable Object constant(ExpressionTree expression, Element owner) {
    if (expression instanceof LiteralTree literal) {
      return literal.getValue();
    }
    if (expression instanceof IdentifierTree identifier) {
      for (VariableElement field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
        if (field.getSimpleName().contentEquals(identifier.getName())) {
          return field.getConstantValue();
        }
      }
    }
    return null;
  }

  /** Java converts between chars and numbers, and then the constant's text is not the value. */
  private static @Nullable String scalar(@Nullable Object constant, ValueType type) {
    boolean sameKind = (constant instanceof Character) == (type.scalar() == Scalar.CHARACTER);
    return constant != null && sameKind ? constant.toString() : null;
  }
}
