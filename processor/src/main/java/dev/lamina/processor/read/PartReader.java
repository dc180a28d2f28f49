package dev.lamina.processor.read;

import dev.lamina.processor.model.Constraint;
import dev.lamina.processor.model.PartRule;
import dev.lamina.processor.model.PartRule.Each;
import dev.lamina.processor.model.PartRule.Step;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import dev.lamina.processor.report.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds the constraints inside one type that a factory or converter makes. */
final class PartReader {
  private final Scope scope;
  private final HiddenAnnotations hidden;
  private final Site getter;
  private final PartConstraints constraints;

  /** Sorted, since compilers and class files differ on the order of members. */
  private final Set<PartRule> rules =
      new TreeSet<>(Comparator.comparing(PartRule::path).thenComparing(PartRule::toString));

  private final Set<Element> open = new HashSet<>();
  private final Set<Element> recursive = new LinkedHashSet<>();
  private boolean holdsSecret;

  /** The way to a part. Null steps mean that the binder cannot get there. */
  private record Way(@Nullable List<Step> steps) {
    Way then(@Nullable Step step) {
      return new Way(
          steps == null || step == null
              ? null
              : Stream.concat(steps.stream(), Stream.of(step)).toList());
    }
  }

  private PartReader(Scope scope, HiddenAnnotations hidden, Site getter) {
    this.scope = scope;
    this.hidden = hidden;
    this.getter = getter;
    this.constraints = new PartConstraints(scope, getter);
  }

  /** {@code made} is what the factory or converter declares that it returns. */
  static ValueType.Parts read(Scope scope, HiddenAnnotations hidden, TypeMirror made, Site getter) {
    PartReader reader = new PartReader(scope, hidden, getter);
    reader.enter(made, new Way(List.of()));
    return new ValueType.Parts(List.copyOf(reader.rules), reader.holdsSecret);
  }

  /** Looks inside the app's own types, wherever they stand in this one. */
  private void enter(TypeMirror type, Way way) {
    List<? extends TypeMirror> inside = inside(type);
    for (int i = 0; i < inside.size(); i++) {
      enter(inside.get(i), into(type, i, way));
    }
    if (type.getKind() != TypeKind.DECLARED
        || UserTypes.isFromJdk(type)
        || KnownTypes.kind(type) != null
        || scope.types.asElement(type).getKind() == ElementKind.ENUM) {
      return;
    }
    TypeElement element = (TypeElement) scope.types.asElement(type);
    if (!open.add(element)) {
      recursive.add(element);
      return;
    }
    int before = rules.size();
    readClass(type, Set.of(), way);
    open.remove(element);
    if (recursive.remove(element) && rules.size() > before) {
      constraints.warn(
          "a constraint of " + element.getSimpleName(), "where that type holds itself");
    }
  }

  /** Reads a class and its known subtypes, less what the classes above have had read already. */
  private void readClass(TypeMirror type, Set<TypeElement> above, Way way) {
    TypeElement element = (TypeElement) scope.types.asElement(type);
    Set<TypeElement> hierarchy = Part.hierarchy(scope, type);
    hierarchy.forEach(scope::noteGeneratedMembers);
    hierarchy.forEach(constraints::warnOfTheRest);
    for (Part part : Part.of(scope, (DeclaredType) type)) {
      if (!above.contains(Sites.owner(part.element()))) {
        int before = rules.size();
        read(part, way.then(part.accessIn(element)));
        if (rules.size() > before) {
          scope.noteDeprecations(element);
          scope.noteDeprecation(Objects.requireNonNull(part.reader()));
        }
      }
    }
    for (TypeElement subtype : Part.subtypes(scope, element)) {
      readClass(scope.types.erasure(subtype.asType()), hierarchy, way);
    }
  }

  private void read(Part part, Way way) {
    boolean cascades = level(part, part.type(), part.writtenTypes(), List.of(), way);
    // As in Jakarta, only on request: any other method might do more than give a part.
    if (cascades || part.isComponent()) {
      enter(part.type(), way);
      if (isUnresolved(part.type()) && scope.provenance.isSource(part.element())) {
        scope.problems.markPremature();
      }
    }
  }

  private static boolean isUnresolved(TypeMirror type) {
    return type.getKind() == TypeKind.ERROR
        || arguments(type).stream().anyMatch(PartReader::isUnresolved);
  }

  /** Reads one level of a part's type, and those within. Returns whether any is {@code @Valid}. */
  private boolean level(
      Part part, TypeMirror type, List<TypeMirror> written, List<Integer> path, Way way) {
    List<AnnotationMirror> annotations = path.isEmpty() ? part.annotations() : new ArrayList<>();
    written.forEach(form -> annotations.addAll(form.getAnnotationMirrors()));
    annotations.addAll(hidden.on(part.declarations(), path::equals, getter));
    holdsSecret |= KnownTypes.kind(type) == Kind.SECRET;
    List<Step> steps = way.steps();
    for (Constraint constraint : constraints.enforceable(part, type, annotations, steps != null)) {
      rules.add(new PartRule(Objects.requireNonNull(steps), constraint));
    }
    boolean cascades = annotations.stream().anyMatch(ConstraintReader::isCascade);
    List<? extends TypeMirror> arguments = arguments(type);
    for (int i = 0; i < arguments.size(); i++) {
      List<TypeMirror> forms = new ArrayList<>();
      for (TypeMirror form : written) {
        if (arguments(form).size() == arguments.size()) {
          forms.add(arguments(form).get(i));
        }
      }
      List<Integer> deeper = Stream.concat(path.stream(), Stream.of(i)).toList();
      cascades |= level(part, arguments.get(i), forms, deeper, into(type, i, way));
    }
    return cascades;
  }

  private List<? extends TypeMirror> inside(TypeMirror type) {
    return type.getKind() == TypeKind.ARRAY
        ? List.of(((ArrayType) type).getComponentType())
        : KnownTypes.inside(scope, type);
  }

  private static List<? extends TypeMirror> arguments(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? ((DeclaredType) type).getTypeArguments()
        : List.of();
  }

  /** The way into a type argument. Only wrappers, collections and arrays have one. */
  private static Way into(TypeMirror type, int index, Way way) {
    Kind kind = KnownTypes.kind(type);
    if (KnownTypes.isWrapper(type)) {
      return way;
    } else if (kind == null && type.getKind() != TypeKind.ARRAY) {
      return way.then(null);
    }
    return way.then(kind == Kind.MAP && index == 0 ? Each.KEY : Each.ITEM);
  }
}
