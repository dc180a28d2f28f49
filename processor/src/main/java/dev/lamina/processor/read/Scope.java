package dev.lamina.processor.read;

import dev.lamina.processor.model.Surroundings;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Problems;
import dev.lamina.processor.report.Site;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The place where a binder will stand: what it can name, and what naming it entails. */
final class Scope {
  private static final String GENERATED = "javax.annotation.processing.Generated";
  private static final String LOMBOK_MEMBERS = "lombok\\.(Value|Data|Getter|\\w+ArgsConstructor)";

  final Elements elements;
  final Types types;
  final Problems problems;
  final Provenance provenance;
  final Notes notes;
  private final TypeElement root;
  private final PackageElement home;
  private final Set<String> warnings = new TreeSet<>();
  private final Set<String> shadows = new TreeSet<>();

  Scope(
      ProcessingEnvironment environment,
      Provenance provenance,
      Notes notes,
      TypeElement root,
      Problems problems) {
    this.provenance = provenance;
    this.notes = notes;
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.problems = problems;
    this.root = root;
    this.home = elements.getPackageOf(root);
    List.of(
            "Object",
            "Class",
            "String",
            "Override",
            "SuppressWarnings",
            "Exception",
            "AssertionError",
            "Deprecated")
        .forEach(this::noteNamesake);
    List.of("Integer", "Long", "Double", "Float", "Short", "Byte", "Character", "Boolean")
        .forEach(this::noteNamesake);
    // The binder's own type variable, which ecj would warn of.
    noteNamesake("T");
  }

  boolean inRootFile(Element element) {
    return Sites.topLevel(element).equals(Sites.topLevel(root));
  }

  void warnOfLostNotes(TypeElement type) {
    if (notes.areLost(type)) {
      problems.add(Sites.of(root), Message.MISSING_NOTES, Sites.of(type).name());
    }
  }

  boolean canAccess(Element element) {
    if (element.getKind() == ElementKind.PACKAGE) {
      return true;
    }
    Set<Modifier> modifiers = element.getModifiers();
    boolean near =
        elements.getPackageOf(element).getQualifiedName().contentEquals(home.getQualifiedName());
    return (modifiers.contains(Modifier.PUBLIC) || (near && !modifiers.contains(Modifier.PRIVATE)))
        && canAccess(Sites.owner(element));
  }

  /** Notes that the binder names this element. Reports it, and returns false, if it cannot. */
  boolean use(Element element, Site site) {
    if (!canAccess(element)) {
      String where =
          home.isUnnamed() ? "the default package" : "package " + home.getQualifiedName();
      problems.add(site, Message.INACCESSIBLE, Sites.of(element).name(), where);
      return false;
    }
    noteDeprecations(element);
    if (elements.getPackageOf(element).getQualifiedName().contentEquals("java.lang")) {
      noteNamesake(Sites.topLevel(element).getSimpleName().toString());
    }
    return true;
  }

  /** As {@link #use(Element, Site)}, for every class that a type mentions. */
  boolean use(TypeMirror type, Site site) {
    return switch (type.getKind()) {
      case ERROR -> {
        problems.add(site, Message.UNRESOLVED_TYPE, type);
        yield false;
      }
      case ARRAY -> use(((ArrayType) type).getComponentType(), site);
      case WILDCARD ->
          Stream.of(((WildcardType) type).getExtendsBound(), ((WildcardType) type).getSuperBound())
              .allMatch(bound -> bound == null || use(bound, site));
      case DECLARED -> useDeclared((DeclaredType) type, site);
      default -> true;
    };
  }

  private boolean useDeclared(DeclaredType type, Site site) {
    return !reportIfRaw(type, site)
        && use(type.asElement(), site)
        && use(type.getEnclosingType(), site)
        && type.getTypeArguments().stream().allMatch(argument -> use(argument, site));
  }

  boolean reportIfRaw(DeclaredType type, Site site) {
    TypeElement element = (TypeElement) type.asElement();
    int arity = element.getTypeParameters().size();
    if (arity == type.getTypeArguments().size()) {
      return false;
    }
    String arguments = String.join(", ", Collections.nCopies(arity, "String"));
    CharSequence name = element.getSimpleName();
    problems.add(site, Message.RAW_TYPE, name, name + "<" + arguments + ">");
    return true;
  }

  /** Those of an element and of the types around it. */
  void noteDeprecations(Element element) {
    for (Element e = element; e.getKind() != ElementKind.PACKAGE; e = Sites.owner(e)) {
      noteDeprecation(e);
    }
  }

  /** What Lombok adds to a class shows from the next round on, whichever processor runs first. */
  void noteGeneratedMembers(TypeElement type) {
    if (provenance.isFreshSource(type)
        && Stream.concat(Stream.of(type), type.getEnclosedElements().stream())
            .flatMap(element -> element.getAnnotationMirrors().stream())
            .anyMatch(annotation -> Annotations.name(annotation).matches(LOMBOK_MEMBERS))) {
      problems.markPremature();
    }
  }

  void noteDeprecation(Element element) {
    Optional<AnnotationMirror> annotation = Annotations.find(element, Deprecated.class);
    if (annotation.isPresent() && Annotations.flag(annotation.get(), "forRemoval")) {
      warnings.add("removal");
    } else if (annotation.isPresent() || elements.isDeprecated(element)) {
      warnings.add("deprecation");
    }
  }

  /** Notes that a class of the binder implements this interface, and so inherits its names. */
  void noteImplemented(TypeElement type) {
    if (type.getQualifiedName().contentEquals("java.io.Serializable")) {
      warnings.add("serial");
    }
    for (Element member : type.getEnclosedElements()) {
      if (member.getKind() != ElementKind.METHOD) {
        shadows.add(member.getSimpleName().toString());
      }
    }
  }

  /** The first exception that a call would have to catch, if only {@code allowed} may escape. */
  Optional<TypeMirror> uncaught(ExecutableElement method, Class<? extends Exception> allowed) {
    return method.getThrownTypes().stream()
        .filter(thrown -> !isA(thrown, allowed) && !isA(thrown, Error.class))
        .findFirst()
        .map(thrown -> thrown);
  }

  boolean isA(TypeMirror type, Class<?> supertype) {
    TypeMirror wanted = elements.getTypeElement(supertype.getName()).asType();
    return types.isSubtype(types.erasure(type), types.erasure(wanted));
  }

  TypeMirror boxed(TypeMirror type) {
    return type.getKind().isPrimitive()
        ? types.boxedClass(types.getPrimitiveType(type.getKind())).asType()
        : type;
  }

  Surroundings surroundings() {
    boolean isPublic = true;
    for (Element e = root; e.getKind() != ElementKind.PACKAGE; e = Sites.owner(e)) {
      isPublic &= e.getModifiers().contains(Modifier.PUBLIC);
    }
    ModuleElement module = elements.getModuleOf(root);
    boolean named = module != null && !module.isUnnamed();
    Set<String> all = new TreeSet<>(warnings);
    if (named && isPublic) {
      // The binder's signatures name our types, which the module need not pass on to its readers.
      all.add("exports");
    }
    // A named module seldom reads java.compiler, and the compilers do not say so reliably.
    boolean seesGenerated = !named && elements.getTypeElement(GENERATED) != null;
    return new Surroundings(isPublic, seesGenerated, List.copyOf(all), List.copyOf(shadows));
  }

  private void noteNamesake(String simpleName) {
    String prefix = home.isUnnamed() ? "" : home.getQualifiedName() + ".";
    if (elements.getTypeElement(prefix + simpleName) != null) {
      shadows.add(simpleName);
    }
  }
}
