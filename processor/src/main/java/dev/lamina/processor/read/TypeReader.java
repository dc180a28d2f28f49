package dev.lamina.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.lamina.annotations.Convert;
import dev.lamina.annotations.MergeWith;
import dev.lamina.internal.syntax.Scalar;
import dev.lamina.processor.model.TypeNames;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Works out how each level of a getter's type is bound. */
final class TypeReader {
  private final Scope scope;
  private final BiFunction<DeclaredType, Site, ValueType> sections;
  private final ConstraintReader constraints;
  private final UserTypes userTypes;
  private final HiddenAnnotations hidden;

  TypeReader(
      Scope scope, HiddenAnnotations hidden, BiFunction<DeclaredType, Site, ValueType> sections) {
    this.hidden = hidden;
    this.scope = scope;
    this.sections = sections;
    this.constraints = new ConstraintReader(scope.problems);
    this.userTypes = new UserTypes(scope, hidden);
  }

  /** The getter being read: which type arguments lead to this level, and what applies there. */
  private record Getter(
      Member member, List<Integer> path, @Nullable Plugin converter, @Nullable Plugin merger) {
    boolean encloses(List<Integer> other) {
      return other.size() > path.size() && other.subList(0, path.size()).equals(path);
    }

    Site site() {
      return member.site();
    }
  }

  ValueType read(Member member) {
    TypeMirror type = scope.boxed(member.type());
    Site site = member.site();
    Plugin converter = Plugin.read(scope, member, Convert.class, "dev.lamina.Converter");
    Plugin merger = Plugin.read(scope, member, MergeWith.class, "dev.lamina.Merger");
    if (!scope.use(type, site)) {
      return ValueType.of(Kind.INVALID, ClassName.OBJECT);
    }
    if (member.has(Convert.class) && (converter == null || !reaches(converter, type, site))) {
      return ValueType.of(Kind.INVALID, TypeName.get(type));
    }
    Getter getter = new Getter(member, List.of(), converter, merger);
    ValueType result = level(type, member.writtenTypes(), member.annotations(), getter);
    if (merger != null && !result.contains(Kind.INVALID) && !isMerged(result)) {
      scope.problems.add(
          site, Message.MERGER_MISMATCH, merger.display(), result.unwrapped().display());
    }
    return result;
  }

  private static boolean isMerged(ValueType type) {
    return type.merger() != null || (type.isWrapper() && isMerged(type.inner()));
  }

  private boolean reaches(Plugin converter, TypeMirror type, Site site) {
    TypeMirror level = type;
    while (!converts(converter, level)) {
      List<? extends TypeMirror> inside = KnownTypes.inside(scope, level);
      if (inside.isEmpty()) {
        scope.problems.add(
            site, Message.CONVERTER_MISMATCH, converter.display(), display(type), display(level));
        return false;
      }
      level = inside.get(inside.size() - 1);
    }
    return true;
  }

  /** The binder must see each Optional and Secret itself, to allow absence and to mask. */
  private boolean converts(Plugin converter, TypeMirror type) {
    return converter.yields(scope, type) && !KnownTypes.isWrapper(type) && !holdsSecret(type);
  }

  private boolean holdsSecret(TypeMirror type) {
    return KnownTypes.kind(type) == Kind.SECRET
        || KnownTypes.inside(scope, type).stream().anyMatch(this::holdsSecret);
  }

  /**
   * Reads one level.
   *
   * @param written this level in each declaration, where it may still be a type variable
   * @param declared the getter's own annotations, which belong to the outermost level
   */
  private ValueType level(
      TypeMirror type, List<TypeMirror> written, List<AnnotationMirror> declared, Getter getter) {
    List<AnnotationMirror> annotations = new ArrayList<>(declared);
    written.forEach(form -> annotations.addAll(form.getAnnotationMirrors()));
    annotations.addAll(
        hidden.on(getter.member().declarations(), getter.path()::equals, getter.site()));
    ValueType shape = shape(type, written, getter);
    if (shape.arguments().isEmpty() && shape.kind() != Kind.INVALID) {
      written.forEach(form -> constraints.refuseInside(form, getter.site()));
      constraints.refuseOnArgument(
          hidden.on(getter.member().declarations(), getter::encloses, getter.site()),
          getter.site());
    }
    Plugin merger = getter.merger();
    boolean merges = merger != null && !shape.isWrapper() && merger.takes(scope, type);
    return shape.with(
        constraints.read(annotations, getter.site()),
        merger != null && merges ? merger.name() : null);
  }

  private ValueType shape(TypeMirror type, List<TypeMirror> written, Getter getter) {
    if (type instanceof WildcardType wildcard && type.getKind() == TypeKind.WILDCARD) {
      TypeMirror bound = wildcard.getExtendsBound();
      String instead = bound == null ? "a type such as String or ConfigValue" : display(bound);
      scope.problems.add(getter.site(), Message.WILDCARD_TYPE, display(type), instead);
      return ValueType.of(Kind.INVALID, ClassName.OBJECT);
    }
    TypeName name = TypeName.get(type);
    Plugin converter = getter.converter();
    if (converter != null && converts(converter, type)) {
      TypeMirror made = Objects.requireNonNull(converter.argument());
      ValueType.Parts parts = PartReader.read(scope, hidden, made, getter.site());
      return ValueType.of(
          Kind.CONVERTED, name, new ValueType.Reading(List.of(), "", converter.name(), parts));
    }
    if (Scalar.forClassName(name.toString()) != null) {
      return ValueType.of(Kind.SCALAR, name);
    }
    Kind kind = KnownTypes.kind(type);
    if (kind != null) {
      return ValueType.of(kind, name, arguments(type, written, getter));
    }
    Optional<ValueType> single = userTypes.singleValue(type, getter.site());
    if (single.isPresent()) {
      return single.get();
    }
    if (!userTypes.isSection(type)) {
      userTypes.reportUnsupported(type, getter.member());
      return ValueType.of(Kind.INVALID, name);
    }
    for (TypeMirror argument : ((DeclaredType) type).getTypeArguments()) {
      if (argument.getKind() == TypeKind.WILDCARD) {
        return shape(argument, List.of(), getter);
      }
    }
    return sections.apply((DeclaredType) type, getter.site());
  }

  private ValueType[] arguments(TypeMirror type, List<TypeMirror> written, Getter getter) {
    List<? extends TypeMirror> inside = KnownTypes.inside(scope, type);
    ValueType[] arguments = new ValueType[inside.size()];
    for (int i = 0; i < arguments.length; i++) {
      List<TypeMirror> forms = new ArrayList<>();
      for (TypeMirror form : written) {
        if (KnownTypes.inside(scope, form).size() == arguments.length) {
          forms.add(KnownTypes.inside(scope, form).get(i));
        }
      }
      boolean isMapKey = i < arguments.length - 1;
      Getter within =
          new Getter(
              getter.member(),
              Stream.concat(getter.path().stream(), Stream.of(i)).toList(),
              isMapKey ? null : getter.converter(),
              KnownTypes.isWrapper(type) ? getter.merger() : null);
      arguments[i] = level(inside.get(i), forms, List.of(), within);
    }
    return arguments;
  }

  private static String display(TypeMirror type) {
    return TypeNames.display(TypeName.get(type));
  }
}
