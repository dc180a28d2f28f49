package dev.lamina.processor.read;

import dev.lamina.annotations.Concat;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.EntryDefaults;
import dev.lamina.annotations.Interpret;
import dev.lamina.annotations.Interpretation;
import dev.lamina.annotations.Key;
import dev.lamina.annotations.OneOrMany;
import dev.lamina.annotations.Prefer;
import dev.lamina.annotations.Shorthand;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.processor.model.Policy;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.report.Message;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads one getter or record component. */
final class PropertyReader {
  private final Scope scope;
  private final TypeReader typeReader;

  PropertyReader(Scope scope, TypeReader typeReader) {
    this.scope = scope;
    this.typeReader = typeReader;
  }

  Property read(Member member) {
    member.declarations().forEach(scope::noteDeprecation);
    member.annotations().stream()
        .filter(Annotations::isOurs)
        .forEach(annotation -> checkValues(annotation, member));
    ValueType type = typeReader.read(member);
    Optional<AnnotationMirror> key = member.find(Key.class);
    Javadoc javadoc = javadoc(member);
    Literal returned = member.hasBody() ? scope.notes.returnedBy(member.element()) : null;
    return new Property(
        member.name(),
        key.map(a -> Annotations.text(a, "value"))
            .filter(name -> !name.isEmpty())
            .orElseGet(() -> KeyNames.kebab(plainName(member))),
        key.map(a -> Annotations.texts(a, "old")).orElse(List.of()),
        member.type().getKind().isPrimitive() ? type.javaType().unbox() : type.javaType(),
        type,
        policy(member),
        new Property.Fallback(
            member.find(Default.class).map(a -> Annotations.text(a, "value")).orElse(null),
            member.hasBody(),
            returned == null ? null : returned.as(type)),
        javadoc.description(),
        deprecation(member, javadoc),
        member.site());
  }

  private void checkValues(AnnotationMirror annotation, Member member) {
    String name = "@" + Annotations.simpleName(annotation);
    if (Annotations.isUnresolved(annotation)) {
      scope.problems.add(member.site(), Message.UNRESOLVED_TYPE, "the value of " + name);
    } else if (member.annotations().stream()
        .filter(other -> Annotations.name(other).equals(Annotations.name(annotation)))
        .anyMatch(other -> !Annotations.agree(annotation, other))) {
      scope.problems.add(member.site(), Message.AMBIGUOUS_ANNOTATION, name);
    }
  }

  private static Policy policy(Member member) {
    return new Policy(
        member.has(Prefer.class),
        member.find(Concat.class).map(PropertyReader::concat).orElse(null),
        member.find(EntryDefaults.class).map(a -> Annotations.text(a, "value")).orElse(null),
        member.has(OneOrMany.class),
        member.has(Shorthand.class),
        member.find(Shorthand.class).map(a -> Annotations.texts(a, "resetOn")).orElse(List.of()),
        member
            .find(Interpret.class)
            .map(a -> Annotations.constant(a, "value", Interpretation.class))
            .orElse(null));
  }

  private static Policy.Concat concat(AnnotationMirror concat) {
    return new Policy.Concat(
        Annotations.flag(concat, "unique"),
        Annotations.text(concat, "by"),
        Annotations.flag(concat, "shallow"));
  }

  private Javadoc javadoc(Member member) {
    return member.declarations().stream()
        .map(scope.notes::javadoc)
        .filter(javadoc -> !javadoc.isEmpty())
        .findFirst()
        .orElse(Javadoc.NONE);
  }

  private Property.@Nullable Deprecation deprecation(Member member, Javadoc javadoc) {
    if (!member.has(Deprecated.class)
        && member.declarations().stream().noneMatch(scope.elements::isDeprecated)) {
      return null;
    }
    boolean inRootFile =
        member.declarations().stream()
            .filter(scope::inRootFile)
            .anyMatch(declaration -> scope.notes.javadoc(declaration).equals(javadoc));
    return new Property.Deprecation(javadoc.deprecation(), inRootFile);
  }

  /**
   * Drops {@code get} or {@code is} if the interface that introduced this getter is a bean. So a
   * lone {@code isDefault()} among plain names keeps its key.
   */
  private static String plainName(Member member) {
    Element first = member.declarations().get(member.declarations().size() - 1);
    if (member.isComponent() || !(first instanceof ExecutableElement getter)) {
      return member.name();
    }
    return prefixLength(getter) > 0 && isBean(Sites.owner(first))
        ? member.name().substring(prefixLength(getter))
        : member.name();
  }

  /**
   * Beans often have helpers such as {@code determineUrl()}, which must not rename the other keys.
   */
  private static boolean isBean(Element type) {
    List<ExecutableElement> getters =
        ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .filter(PropertyReader::isKey)
            .toList();
    boolean usesGet = getters.stream().anyMatch(getter -> prefixLength(getter) == "get".length());
    return getters.stream()
        .allMatch(getter -> prefixLength(getter) > 0 || (usesGet && getter.isDefault()));
  }

  private static boolean isKey(ExecutableElement method) {
    return Placement.isKeyShaped(method)
        && !method.getModifiers().contains(Modifier.STATIC)
        && !method.getModifiers().contains(Modifier.PRIVATE);
  }

  private static int prefixLength(ExecutableElement getter) {
    String name = getter.getSimpleName().toString();
    String prefix =
        name.startsWith("is") && Placement.isBoolean(getter.getReturnType()) ? "is" : "get";
    int length = prefix.length();
    return name.startsWith(prefix)
            && name.length() > length
            && Character.isUpperCase(name.charAt(length))
        ? length
        : 0;
  }
}
