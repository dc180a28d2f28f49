package dev.lamina.processor.read;

import com.palantir.javapoet.TypeName;
import dev.lamina.annotations.Check;
import dev.lamina.annotations.Concat;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.Derived;
import dev.lamina.annotations.MergeWith;
import dev.lamina.annotations.Prefer;
import dev.lamina.processor.report.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Lists a section's members: a record's components, then methods, those of supertypes first.
 *
 * <p>It walks the hierarchy itself, because the order of {@code getAllMembers} differs between
 * compilers, and for ecj between builds.
 */
final class Members {
  private static final Set<String> OF_OBJECT =
      Set.of("toString[]", "hashCode[]", "equals[java.lang.Object]");

  private final Scope scope;
  private final DeclaredType section;
  private final TypeElement element;
  private final Set<TypeElement> hierarchy = new LinkedHashSet<>();

  Members(Scope scope, DeclaredType section) {
    this.scope = scope;
    this.section = section;
    this.element = (TypeElement) section.asElement();
    climb(element);
  }

  /** The section's type and its interfaces, each after its own supertypes. */
  List<TypeElement> hierarchy() {
    return List.copyOf(hierarchy);
  }

  List<Member> list() {
    Map<String, List<Element>> bySignature = new LinkedHashMap<>();
    for (Element component : element.getRecordComponents()) {
      bySignature.put(component.getSimpleName() + "[]", new ArrayList<>());
    }
    for (TypeElement type : hierarchy) {
      for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
        if (!method.getModifiers().contains(Modifier.STATIC)
            && !method.getModifiers().contains(Modifier.PRIVATE)) {
          bySignature.computeIfAbsent(signature(method), s -> new ArrayList<>()).add(0, method);
        }
      }
    }
    for (Element component : element.getRecordComponents()) {
      List<Element> group =
          Objects.requireNonNull(bySignature.get(component.getSimpleName() + "[]"));
      // A component's annotations land on it, its field or its accessor, as their targets allow.
      Sites.field(component).ifPresent(field -> group.add(0, field));
      group.add(0, component);
    }
    bySignature.keySet().removeAll(OF_OBJECT);
    return bySignature.values().stream().map(this::member).toList();
  }

  private void climb(TypeElement type) {
    if (hierarchy.contains(type)) {
      return;
    }
    for (TypeMirror supertype : type.getInterfaces()) {
      if (supertype.getKind() != TypeKind.DECLARED) {
        scope.problems.add(Sites.of(type), Message.UNRESOLVED_TYPE, supertype);
      } else if (element.getKind() == ElementKind.RECORD
          || !scope.reportIfRaw((DeclaredType) supertype, Sites.of(type))) {
        climb((TypeElement) scope.types.asElement(supertype));
      }
    }
    hierarchy.add(type);
  }

  private String signature(ExecutableElement method) {
    return method.getSimpleName().toString()
        + erasures(scope, asMember(method).getParameterTypes());
  }

  /** Subtypes come first in a group. Among unrelated declarations the narrowest type counts. */
  private Member member(List<Element> group) {
    Element winner = group.get(0);
    for (Element other : group) {
      if (group.stream().noneMatch(nearer -> overrides(nearer, other))
          && !scope.types.isSameType(typeOf(other), typeOf(winner))
          && scope.types.isSubtype(typeOf(other), typeOf(winner))) {
        winner = other;
      }
    }
    List<Element> declarations = new ArrayList<>(group);
    declarations.remove(winner);
    declarations.add(0, winner);
    List<AnnotationMirror> annotations = annotations(declarations);
    List<TypeMirror> written =
        new ArrayList<>(declarations.stream().map(Members::writtenType).toList());
    // A constraint may stand on the parameter of a canonical constructor alone.
    canonicalParameter(scope, winner)
        .ifPresent(
            parameter -> {
              annotations.addAll(parameter.getAnnotationMirrors());
              written.add(parameter.asType());
            });
    return new Member(declarations, typeOf(winner), annotations, written);
  }

  static TypeMirror writtenType(Element declaration) {
    return declaration instanceof ExecutableElement method
        ? method.getReturnType()
        : declaration.asType();
  }

  /** The parameter for a record's component, which may also be given by its field or accessor. */
  static Optional<Element> canonicalParameter(Scope scope, Element member) {
    TypeElement owner = (TypeElement) Sites.owner(member);
    int index =
        owner.getRecordComponents().stream()
            .map(component -> component.getSimpleName().toString())
            .toList()
            .indexOf(member.getSimpleName().toString());
    if (index < 0 || (member instanceof ExecutableElement m && !m.getParameters().isEmpty())) {
      return Optional.empty();
    }
    return ElementFilter.constructorsIn(owner.getEnclosedElements()).stream()
        .filter(constructor -> isCanonical(scope, constructor))
        .findFirst()
        .map(constructor -> constructor.getParameters().get(index));
  }

  static boolean isCanonical(Scope scope, ExecutableElement constructor) {
    List<? extends Element> components =
        ((TypeElement) Sites.owner(constructor)).getRecordComponents();
    return erasures(scope, constructor.getParameters().stream().map(Element::asType).toList())
        .equals(erasures(scope, components.stream().map(Element::asType).toList()));
  }

  private static List<TypeName> erasures(Scope scope, List<? extends TypeMirror> types) {
    return types.stream()
        .map(
            type ->
                type.getKind() == TypeKind.ERROR
                    ? TypeName.VOID
                    : TypeName.get(scope.types.erasure(type)))
        .toList();
  }

  private List<AnnotationMirror> annotations(List<Element> declarations) {
    List<AnnotationMirror> all = new ArrayList<>();
    for (Element declaration : declarations) {
      for (AnnotationMirror annotation : declaration.getAnnotationMirrors()) {
        if (declarations.stream()
            .noneMatch(nearer -> overrides(nearer, declaration) && replaces(nearer, annotation))) {
          all.add(annotation);
        }
      }
    }
    return all;
  }

  /** Constraints add up, as they do in Jakarta Validation. Our own annotations do not. */
  private static boolean replaces(Element nearer, AnnotationMirror annotation) {
    boolean isAbstract = nearer.getModifiers().contains(Modifier.ABSTRACT);
    if (Annotations.is(annotation, Derived.class) || Annotations.is(annotation, Check.class)) {
      return isAbstract || nearer.getKind() == ElementKind.RECORD_COMPONENT;
    }
    if (Annotations.is(annotation, Default.class)
        && nearer.getModifiers().contains(Modifier.DEFAULT)) {
      return true;
    }
    return Annotations.isOurs(annotation)
        && nearer.getAnnotationMirrors().stream().anyMatch(own -> isSameKind(own, annotation));
  }

  private static boolean isSameKind(AnnotationMirror one, AnnotationMirror other) {
    return Annotations.name(one).equals(Annotations.name(other))
        || (isMergeRule(one) && isMergeRule(other));
  }

  private static boolean isMergeRule(AnnotationMirror annotation) {
    return Annotations.is(annotation, Prefer.class)
        || Annotations.is(annotation, Concat.class)
        || Annotations.is(annotation, MergeWith.class);
  }

  private boolean overrides(Element nearer, Element farther) {
    Element sub = Sites.owner(nearer);
    Element sup = Sites.owner(farther);
    return !sub.equals(sup)
        && scope.types.isSubtype(
            scope.types.erasure(sub.asType()), scope.types.erasure(sup.asType()));
  }

  private TypeMirror typeOf(Element declaration) {
    if (declaration instanceof ExecutableElement method) {
      return asMember(method).getReturnType();
    }
    return Sites.field(declaration)
        .map(field -> scope.types.asMemberOf(section, field))
        .orElseGet(() -> accessorType(declaration));
  }

  /** A compiler may leave out the private fields of a record in a class file. */
  private TypeMirror accessorType(Element component) {
    return ElementFilter.methodsIn(element.getEnclosedElements()).stream()
        .filter(method -> method.getSimpleName().contentEquals(component.getSimpleName()))
        .filter(method -> method.getParameters().isEmpty())
        .map(method -> asMember(method).getReturnType())
        .findFirst()
        .orElse(component.asType());
  }

  private ExecutableType asMember(ExecutableElement method) {
    return (ExecutableType) scope.types.asMemberOf(section, method);
  }
}
