package dev.lamina.processor.read;

import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Site;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.AnnotationValueVisitor;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;

/**
 * Recovers the annotations on type arguments that javac 17 does not show for a class file. Without
 * them {@code List<@NotBlank String>} would go unchecked in a section from a jar, and in an
 * incremental build.
 */
final class HiddenAnnotations {
  private static final Pattern STANDARD =
      Pattern.compile("L(?:jakarta|javax)/validation/constraints/(\\w+).*");

  private final Scope scope;
  private final Map<Element, List<ClassFile.TypeAnnotation>> byType = new HashMap<>();

  HiddenAnnotations(Scope scope) {
    this.scope = scope;
  }

  /** Those on a member's type whose path, the index of each type argument, passes the test. */
  List<AnnotationMirror> on(List<Element> declarations, Predicate<List<Integer>> path, Site site) {
    String name = declarations.get(0).getSimpleName().toString();
    return declarations.stream()
        .map(Sites::owner)
        .filter(TypeElement.class::isInstance)
        .distinct()
        .flatMap(owner -> in((TypeElement) owner, name, path, site))
        .toList();
  }

  /** Those in a type's {@code extends} and {@code implements} clauses. */
  List<AnnotationMirror> onSupertypes(TypeElement type) {
    return in(type, ClassFile.SUPERTYPES, path -> true, Sites.of(type)).toList();
  }

  private Stream<AnnotationMirror> in(
      TypeElement type, String member, Predicate<List<Integer>> path, Site site) {
    return byType.computeIfAbsent(type, key -> read(type, site)).stream()
        .filter(found -> found.member().equals(member) && path.test(found.path()))
        .flatMap(found -> mirror(found.annotation(), site).stream());
  }

  private List<ClassFile.TypeAnnotation> read(TypeElement type, Site site) {
    if (!scope.provenance.mayHideTypeAnnotations(type)) {
      return List.of();
    }
    try {
      byte[] bytes = scope.provenance.classBytes(type).orElseThrow(FileNotFoundException::new);
      return ClassFile.typeAnnotations(bytes, type.getKind() == ElementKind.RECORD);
    } catch (IOException unreadable) {
      // Another compiler may have it as source after all.
      if (scope.provenance.isJavac()) {
        scope.problems.add(
            site,
            Message.UNENFORCED_CONSTRAINT,
            "any constraint on a type argument in " + type.getSimpleName(),
            "since its class file cannot be read",
            "put it on the class path or module path");
      }
      return List.of();
    }
  }

  private Optional<AnnotationMirror> mirror(ClassFile.Annotation annotation, Site site) {
    Optional<AnnotationMirror> mirror = mirror(annotation);
    Matcher standard = STANDARD.matcher(annotation.descriptor());
    if (mirror.isEmpty() && standard.matches() && !standard.group(1).equals("NotNull")) {
      scope.problems.add(
          site,
          Message.UNENFORCED_CONSTRAINT,
          "@" + standard.group(1),
          "on a type argument while its own class is missing",
          "add the validation API to the class path");
    }
    return mirror;
  }

  /** Empty if the annotation's own class is not on the path. */
  private Optional<AnnotationMirror> mirror(ClassFile.Annotation annotation) {
    return type(annotation.descriptor())
        .map(
            type -> {
              Map<ExecutableElement, AnnotationValue> values = new LinkedHashMap<>();
              for (ExecutableElement member : ElementFilter.methodsIn(type.getEnclosedElements())) {
                Object value = annotation.values().get(member.getSimpleName().toString());
                if (value != null) {
                  values.put(member, value(value));
                }
              }
              return new Mirror((DeclaredType) type.asType(), values);
            });
  }

  private AnnotationValue value(Object stored) {
    Optional<?> resolved = Optional.empty();
    if (stored instanceof List<?> items) {
      resolved = Optional.of(items.stream().map(this::value).toList());
    } else if (stored instanceof ClassFile.Annotation nested) {
      resolved = mirror(nested);
    } else if (stored instanceof ClassFile.ClassLiteral named) {
      resolved = type(named.descriptor()).map(Element::asType);
    } else if (stored instanceof ClassFile.EnumValue constant) {
      resolved =
          type(constant.descriptor()).stream()
              .flatMap(type -> ElementFilter.fieldsIn(type.getEnclosedElements()).stream())
              .filter(field -> field.getSimpleName().contentEquals(constant.name()))
              .findFirst();
    }
    return new Value(resolved.isPresent() ? resolved.get() : stored);
  }

  private Optional<TypeElement> type(String descriptor) {
    String name = descriptor.replaceAll("^L|;$", "").replace('/', '.').replace('$', '.');
    return Optional.ofNullable(scope.elements.getTypeElement(name));
  }

  private record Mirror(DeclaredType type, Map<ExecutableElement, AnnotationValue> values)
      implements AnnotationMirror {
    @Override
    public DeclaredType getAnnotationType() {
      return type;
    }

    @Override
    public Map<ExecutableElement, AnnotationValue> getElementValues() {
      return values;
    }
  }

  private record Value(Object value) implements AnnotationValue {
    @Override
    public Object getValue() {
      return value;
    }

    @Override
    public <R, P> R accept(AnnotationValueVisitor<R, P> visitor, P parameter) {
      return visitor.visitUnknown(this, parameter);
    }
  }
}
