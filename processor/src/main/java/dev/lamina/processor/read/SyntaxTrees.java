package dev.lamina.processor.read;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.util.Trees;
import dev.lamina.processor.read.Literal.Form;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Reads javac's syntax trees. It goes by syntax alone: asking what a name means would make javac
 * attribute the body before the binder that it may use exists.
 */
final class SyntaxTrees {
  private static final int MAX_WRAPPERS = 8;
  private static final Map<String, String> DURATION_UNITS =
      Map.of(
          "Duration.ofMillis", "ms",
          "Duration.ofSeconds", "s",
          "Duration.ofMinutes", "m",
          "Duration.ofHours", "h",
          "Duration.ofDays", "d");

  private final Trees trees;

  private SyntaxTrees(Trees trees) {
    this.trees = trees;
  }

  /** Null for another compiler. Gradle and IDEs wrap the environment, and javac wants its own. */
  static @Nullable SyntaxTrees of(ProcessingEnvironment outermost) {
    ProcessingEnvironment environment = outermost;
    for (int i = 0; i < MAX_WRAPPERS && environment != null; i++) {
      try {
        return new SyntaxTrees(Trees.instance(environment));
      } catch (IllegalArgumentException notJavacs) {
        environment = wrappedBy(environment);
      }
    }
    return null;
  }

  private static @Nullable ProcessingEnvironment wrappedBy(ProcessingEnvironment wrapper) {
    Object holder =
        Proxy.isProxyClass(wrapper.getClass()) ? Proxy.getInvocationHandler(wrapper) : wrapper;
    for (Class<?> level = holder.getClass(); level != null; level = level.getSuperclass()) {
      for (Field field : level.getDeclaredFields()) {
        try {
          if (field.trySetAccessible()
              && field.get(holder) instanceof ProcessingEnvironment inner) {
            return inner;
          }
        } catch (IllegalAccessException closed) {
          return null;
        }
      }
    }
    return null;
  }

  boolean hasSource(TypeElement type) {
    return trees.getTree(type) != null;
  }

  @Nullable Literal returnedBy(Element method) {
    if (!(trees.getTree(method) instanceof MethodTree tree)
        || tree.getBody() == null
        || tree.getBody().getStatements().size() != 1
        || !(tree.getBody().getStatements().get(0) instanceof ReturnTree result)) {
      return null;
    }
    ExpressionTree expression = result.getExpression();
    if (expression instanceof MemberSelectTree select) {
      return new Literal(Form.MEMBER, select.toString());
    } else if (expression instanceof MethodInvocationTree call) {
      return duration(call, Sites.owner(method));
    }
    Object constant = constant(expression, Sites.owner(method));
    Form form = constant instanceof Character ? Form.CHARACTER : Form.PLAIN;
    return constant == null ? null : new Literal(form, constant.toString());
  }

  /** {@code Duration.ofSeconds(30)} gives {@code 30s}. */
  private static @Nullable Literal duration(MethodInvocationTree call, Element owner) {
    String unit = DURATION_UNITS.get(call.getMethodSelect().toString());
    return unit != null
            && call.getArguments().size() == 1
            && constant(call.getArguments().get(0), owner) instanceof Number amount
        ? new Literal(Form.DURATION, amount + unit)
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
}
