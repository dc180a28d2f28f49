package dev.lamina.processor.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.AnnotationValueVisitor;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;

/**
 * Recovers the annotations on type arguments that javac 17 does not show for a class file. Without
 * them {@code List<@NotBlank String>} would go unchecked in a section from a jar, and in an
 * incremental build.
 */
final class HiddenAnnotations {
  private final Elements elements;
  private final Filer filer;
  private final CompiledTypes compiled;
  private final Map<Element, List<ClassFile.TypeAnnotation>> byType = new HashMap<>();

  HiddenAnnotations(ProcessingEnvironment environment, CompiledTypes compiled) {
    this.elements = environment.getElementUtils();
    this.filer = environment.getFiler();
    this.compiled = compiled;
  }

  /** Those on a member's type whose path, the index of each type argument, passes the test. */
  List<AnnotationMirror> on(Member member, Predicate<List<Integer>> path) {
    return member.declarations().stream()
        .map(Sites::owner)
        .distinct()
        .filter(owner -> !compiled.contains(owner))
        .flatMap(owner -> byType.computeIfAbsent(owner, this::read).stream())
        .filter(found -> found.member().equals(member.name()) && path.test(found.path()))
        .flatMap(found -> mirror(found.annotation()).stream())
        .toList();
  }

  /** Empty for a type of the JDK or from the source path: neither hides anything that we need. */
  private List<ClassFile.TypeAnnotation> read(Element type) {
    String home = elements.getPackageOf(type).getQualifiedName().toString();
    String file =
        elements.getBinaryName((TypeElement) type).toString().replaceFirst(".*\\.", "") + ".class";
    ModuleElement module = elements.getModuleOf(type);
    if (module == null || module.isUnnamed()) {
      return read(StandardLocation.CLASS_PATH, home, file).orElse(List.of());
    }
    // An incremental build finds the module's own classes in a patch or in the output folder.
    String inModule = module.getQualifiedName() + "/" + home;
    return read(StandardLocation.MODULE_PATH, inModule, file)
        .or(() -> read(StandardLocation.PATCH_MODULE_PATH, inModule, file))
        .or(() -> read(StandardLocation.CLASS_OUTPUT, home, file))
        .orElse(List.of());
  }

  private Optional<List<ClassFile.TypeAnnotation>> read(
      StandardLocation location, String home, String file) {
    try (InputStream in = filer.getResource(location, home, file).openInputStream()) {
      return Optional.of(ClassFile.typeAnnotations(in.readAllBytes()));
    } catch (IOException | RuntimeException e) {
      // javac throws a NullPointerException for a module that is not at this location.
      return Optional.empty();
    }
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
    return Optional.ofNullable(elements.getTypeElement(name));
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
