package dev.lamina.processor.read;

import com.palantir.javapoet.ClassName;
import dev.lamina.annotations.Check;
import dev.lamina.processor.model.Constraint;
import dev.lamina.processor.model.Constraint.Plain;
import dev.lamina.processor.model.RuleFit;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Problems;
import dev.lamina.processor.report.Site;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Decides which constraints inside a single value the binder can enforce. Any other is a warning
 * and no error, since the type may be another team's, and validated elsewhere.
 */
final class PartConstraints {
  private final Scope scope;
  private final Site getter;

  PartConstraints(Scope scope, Site getter) {
    this.scope = scope;
    this.getter = getter;
  }

  /** Those on one level of a part's type that can be enforced. Warns of the others. */
  List<Constraint> enforceable(
      Part part, TypeMirror type, List<AnnotationMirror> annotations, boolean reachable) {
    return stated(part, type, annotations).stream()
        .filter(constraint -> isEnforceable(constraint, part, type, reachable))
        .toList();
  }

  private List<Constraint> stated(Part part, TypeMirror type, List<AnnotationMirror> annotations) {
    Problems refusals = new Problems();
    List<Constraint> found = new ArrayList<>();
    for (AnnotationMirror annotation : annotations) {
      found.addAll(new ConstraintReader(refusals).read(List.of(annotation), getter));
      if (!type.getKind().isPrimitive() && !KnownTypes.isWrapper(type)) {
        ConstraintReader.notNull(annotation).ifPresent(found::add);
      }
      if (Annotations.is(annotation, Check.class)) {
        String message = Annotations.text(annotation, "value");
        found.add(new Constraint("Check", Plain.TRUE, message.isEmpty() ? null : message));
      }
    }
    if (refusals.contains(Message.UNRESOLVED_TYPE)) {
      scope.problems.add(getter, Message.UNRESOLVED_TYPE, "a constraint of " + name(part));
    } else if (refusals.hasErrors()) {
      warn("a constraint on " + name(part), "since it is custom, temporal or grouped");
    }
    return found;
  }

  private boolean isEnforceable(
      Constraint constraint, Part part, TypeMirror type, boolean reachable) {
    String what = "@" + constraint.annotation() + " on " + name(part);
    String fault = RuleFit.fault(constraint.rule());
    String wanted = RuleFit.wanted(constraint.rule(), measured(type));
    if (fault != null || wanted != null) {
      warn(what, "since it " + (fault != null ? fault : "needs " + wanted));
    } else if (!reachable) {
      warn(what, "since the binder has no accessible getter to read it by");
    }
    return fault == null && wanted == null && reachable;
  }

  /** The constraints of a type itself, and of the parameters that its values are made from. */
  void warnOfTheRest(TypeElement type) {
    if (ConstraintReader.anyIn(type.getAnnotationMirrors())) {
      warn("a constraint on " + type.getSimpleName(), "on a type");
    }
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement maker
          && makes(maker, type)
          && maker.getParameters().stream()
              .anyMatch(parameter -> ConstraintReader.anyIn(parameter.getAnnotationMirrors()))) {
        warn(
            "a constraint in " + type.getSimpleName(),
            "on a parameter of its factory or constructor");
      }
    }
  }

  private ValueType measured(TypeMirror type) {
    if (KnownTypes.isWrapper(type) && !KnownTypes.inside(scope, type).isEmpty()) {
      return measured(KnownTypes.inside(scope, type).get(0));
    }
    boolean isNamed = type.getKind() == TypeKind.DECLARED || type.getKind().isPrimitive();
    return ValueType.of(
        Kind.CONVERTED,
        isNamed
            ? ClassName.get((TypeElement) scope.types.asElement(scope.boxed(type)))
            : ClassName.OBJECT);
  }

  private boolean makes(ExecutableElement maker, TypeElement type) {
    return maker.getKind() == ElementKind.CONSTRUCTOR
        ? !Members.isCanonical(scope, maker)
        : maker.getModifiers().contains(Modifier.STATIC)
            && type.equals(scope.types.asElement(maker.getReturnType()));
  }

  private static String name(Part part) {
    return Sites.owner(part.element()).getSimpleName() + "." + part.name();
  }

  void warn(String what, String why) {
    scope.problems.add(
        getter, Message.UNENFORCED_CONSTRAINT, what, why, "check it in the factory or converter");
  }
}
