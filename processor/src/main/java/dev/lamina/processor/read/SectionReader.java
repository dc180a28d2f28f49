package dev.lamina.processor.read;

import com.palantir.javapoet.TypeName;
import dev.lamina.annotations.Check;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Derived;
import dev.lamina.processor.model.Constraint;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.Section;
import dev.lamina.processor.model.Section.CheckMethod;
import dev.lamina.processor.report.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Sorts the members of one interface or record into keys, checks and helpers. */
final class SectionReader {
  private final Scope scope;
  private final HiddenAnnotations hidden;
  private final PropertyReader propertyReader;
  private final ConstraintReader constraints;

  SectionReader(Scope scope, HiddenAnnotations hidden, PropertyReader propertyReader) {
    this.hidden = hidden;
    this.scope = scope;
    this.propertyReader = propertyReader;
    this.constraints = new ConstraintReader(scope.problems);
  }

  Section read(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    boolean isRecord = element.getKind() == ElementKind.RECORD;
    Members members = new Members(scope, type);
    for (TypeElement level : members.hierarchy()) {
      constraints.refuse(level.getAnnotationMirrors(), " on a type", Sites.of(level));
      level.getInterfaces().forEach(parent -> constraints.refuseInside(parent, Sites.of(level)));
      if (ConstraintReader.anyIn(hidden.onSupertypes(level))) {
        scope.problems.add(
            Sites.of(level),
            Message.UNENFORCED_CONSTRAINT,
            "a constraint",
            "on a supertype's argument",
            "put it on the getter");
      }
      scope.warnOfLostNotes(level);
      if (!isRecord) {
        scope.noteImplemented(level);
      }
    }
    ElementFilter.constructorsIn(element.getEnclosedElements()).forEach(scope::noteDeprecation);

    List<Property> properties = new ArrayList<>();
    List<CheckMethod> checks = new ArrayList<>();
    for (Member member : members.list()) {
      if (member.isComponent()) {
        if (member.has(Derived.class)) {
          // ecj never shows an implicit accessor to Placement.
          scope.problems.add(member.site(), Message.DERIVED_WITHOUT_BODY);
        }
        properties.add(propertyReader.read(member));
      } else if (!isRecord && isReserved(member)) {
        scope.problems.add(member.site(), Message.RESERVED_NAME);
      } else if (member.has(Check.class)) {
        readCheck(member).ifPresent(checks::add);
      } else if (isRecord || isHelper(member)) {
        readAssertion(member).ifPresent(checks::add);
      } else if (isFitGetter(member)) {
        properties.add(propertyReader.read(member));
      }
    }
    Optional<AnnotationMirror> options = Annotations.find(element, ConfigSchema.class);
    return new Section(
        TypeName.get(type),
        isRecord,
        inherited(members.hierarchy()),
        scope.notes.javadoc(element).description(),
        properties,
        checks,
        options.map(a -> Annotations.constant(a, "lists", ConfigSchema.Lists.class)).orElse(null),
        options
            .map(a -> Annotations.constant(a, "unknownKeys", ConfigSchema.UnknownKeys.class))
            .orElse(null),
        Sites.of(element));
  }

  private static Section.Inherited inherited(List<TypeElement> hierarchy) {
    List<Element> all = new ArrayList<>();
    hierarchy.forEach(level -> all.addAll(level.getEnclosedElements()));
    List<VariableElement> fields = ElementFilter.fieldsIn(all);
    return new Section.Inherited(
        simpleNames(fields),
        simpleNames(ElementFilter.typesIn(all)),
        fields.stream().anyMatch(field -> field.getConstantValue() == null));
  }

  private static Set<String> simpleNames(List<? extends Element> elements) {
    return elements.stream().map(e -> e.getSimpleName().toString()).collect(Collectors.toSet());
  }

  /** The protected methods of {@code Object} and {@code Bound}. */
  private static boolean isReserved(Member member) {
    List<? extends VariableElement> parameters = method(member).getParameters();
    return switch (member.name()) {
      case "clone", "finalize" -> parameters.isEmpty();
      case "fallback" ->
          parameters.size() == 1 && parameters.get(0).asType().getKind() == TypeKind.INT;
      default -> false;
    };
  }

  /** No user can mark a default method of the JDK's, such as {@code spliterator()}, as derived. */
  private static boolean isHelper(Member member) {
    boolean isJdks = UserTypes.isFromJdk(Sites.owner(member.element()).asType());
    return member.has(Derived.class)
        || (member.hasBody() && (isJdks || !hasGetterShape(method(member))));
  }

  static boolean hasGetterShape(ExecutableElement method) {
    return takesNothing(method) && method.getReturnType().getKind() != TypeKind.VOID;
  }

  static boolean takesNothing(ExecutableElement method) {
    return method.getParameters().isEmpty() && method.getTypeParameters().isEmpty();
  }

  private boolean isFitGetter(Member member) {
    ExecutableElement method = method(member);
    if (!method.getParameters().isEmpty()) {
      scope.problems.add(member.site(), Message.GETTER_WITH_PARAMETERS);
    } else if (!method.getTypeParameters().isEmpty()) {
      scope.problems.add(member.site(), Message.GENERIC_GETTER);
    } else if (member.type().getKind() == TypeKind.VOID) {
      scope.problems.add(member.site(), Message.VOID_GETTER);
    }
    refuseThrows(member, RuntimeException.class);
    return hasGetterShape(method);
  }

  /** {@link Placement} reports a check of the wrong shape. */
  private Optional<CheckMethod> readCheck(Member member) {
    constraints.refuse(member.annotations(), " on a @Check method", member.site());
    AnnotationMirror check = member.find(Check.class).orElseThrow();
    if (Annotations.isUnresolved(check)) {
      scope.problems.add(member.site(), Message.UNRESOLVED_TYPE, "the value of @Check");
    }
    return check(member, Annotations.text(check, "value"));
  }

  /** {@code @AssertTrue} on a method that is not a key is Jakarta's way to write a check. */
  private Optional<CheckMethod> readAssertion(Member member) {
    List<Constraint> found = constraints.read(member.annotations(), member.site());
    if (found.size() == 1
        && found.get(0).rule() == Constraint.Plain.TRUE
        && takesNothing(method(member))
        && Placement.isBoolean(member.type())) {
      return check(member, Objects.requireNonNullElse(found.get(0).message(), ""));
    }
    constraints.refuse(member.annotations(), " on a method that is not a key", member.site());
    return Optional.empty();
  }

  private Optional<CheckMethod> check(Member member, String message) {
    refuseThrows(member, Exception.class);
    // A public method is called through the section, whichever type declares it.
    if (!member.element().getModifiers().contains(Modifier.PUBLIC)
        && !scope.use(member.element(), member.site())) {
      return Optional.empty();
    }
    scope.noteDeprecation(member.element());
    return Optional.of(
        new CheckMethod(
            member.name(),
            member.type().getKind() == TypeKind.VOID,
            message.isEmpty() ? "the check " + member.name() + "() failed" : message));
  }

  /** A call can throw only what every declaration allows. */
  private void refuseThrows(Member member, Class<? extends Exception> allowed) {
    List<Optional<TypeMirror>> thrown =
        ElementFilter.methodsIn(member.declarations()).stream()
            .map(method -> scope.uncaught(method, allowed))
            .toList();
    if (thrown.stream().allMatch(Optional::isPresent)) {
      scope.problems.add(member.site(), Message.GETTER_THROWS, thrown.get(0).orElseThrow());
    }
  }

  private static ExecutableElement method(Member member) {
    return (ExecutableElement) member.element();
  }
}
