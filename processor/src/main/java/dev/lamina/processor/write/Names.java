package dev.lamina.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.model.Section;
import dev.lamina.processor.model.TypeNames;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses every name in a binder, so that none clashes with another or with one of the user's. */
final class Names {
  private final Schema schema;
  private final Map<TypeName, String> stems = new HashMap<>();
  private final Map<TypeName, String> constants = new HashMap<>();
  private final Map<TypeName, String> drafts = new HashMap<>();
  private final Map<TypeName, NameAllocator> fields = new HashMap<>();

  /** The names of types and packages that a property's initializer may start a call with. */
  private final Set<String> qualifiers =
      new TreeSet<>(
          List.of("java", "dev", "Type", "Property", "Constraint", "Interpretation", "Integer"));

  private final Set<TypeName> withOwnHolder = new HashSet<>();
  private final String lambdaParameter;

  /** Lower-cased, since class files may land on a file system that ignores case. */
  private final Set<String> takenClasses = new HashSet<>();

  Names(Schema schema) {
    this.schema = schema;
    // A variable hides a type or package of the same name in an expression.
    for (ClassName type : userTypes(Set.of(Kind.ENUM, Kind.PARSED))) {
      qualifiers.add(type.topLevelClassName().simpleName());
      qualifiers.add(TypeNames.firstWord(type));
    }
    qualifiers.add(schema.binder().simpleName());
    NameAllocator variables = new NameAllocator();
    qualifiers.forEach(variables::newName);
    lambdaParameter = variables.clone().newName("value");
    Stream.of("section", "cached", "index")
        .filter(name -> !qualifiers.contains(name))
        .forEach(variables::newName);
    Stream.of(
            schema.surroundings().shadows().stream(),
            userTypes(Set.of(Kind.values())).stream().map(t -> t.topLevelClassName().simpleName()),
            schema.sections().stream().map(s -> s.rawType().topLevelClassName().simpleName()),
            Stream.of(schema.binder().simpleName()))
        .flatMap(names -> names)
        .forEach(name -> takenClasses.add(name.toLowerCase(Locale.ROOT)));

    NameAllocator outer = variables.clone();
    schema.surroundings().shadows().forEach(outer::newName);
    List<TypeName> types = new ArrayList<>();
    schema.sections().forEach(section -> types.add(section.type()));
    schema.choices().forEach(choice -> types.add(choice.type()));
    for (TypeName type : types) {
      String stem = freeStem(type);
      stems.put(type, stem);
      constants.put(type, outer.newName(upperSnake(stem) + "_TYPE"));
    }
    nameDrafts(types);
    constants.values().forEach(variables::newName);
    for (Section section : schema.sections()) {
      if (needsOwnHolder(section)) {
        withOwnHolder.add(section.type());
      }
      NameAllocator own = variables.clone();
      own.newName(holder(section).simpleName());
      for (Property property : section.properties()) {
        own.newName(property.javaName(), "field " + property.javaName());
        own.newName(upperSnake(property.javaName()), "constant " + property.javaName());
      }
      fields.put(section.type(), own);
    }
  }

  /** After the stems, so that a clash here renames no mirror that an app already uses. */
  private void nameDrafts(List<TypeName> types) {
    schema
        .valueTypes()
        .flatMap(ValueType::namedTypes)
        .flatMap(TypeNames::topLevelClasses)
        .forEach(type -> takenClasses.add(type.simpleName().toLowerCase(Locale.ROOT)));
    for (TypeName type : types) {
      drafts.put(type, freeTypeName(stems.get(type) + "Draft"));
    }
  }

  /** Takes this name for a class or type variable, with a number if it is not free. */
  String freeTypeName(String wanted) {
    String name = wanted;
    for (int i = 2; !takenClasses.add(name.toLowerCase(Locale.ROOT)); i++) {
      name = wanted + i;
    }
    return name;
  }

  ClassName binder() {
    return schema.binder();
  }

  /** The binder's constant for a section or sealed type. */
  String constant(TypeName type) {
    return Objects.requireNonNull(constants.get(type));
  }

  ClassName implementation(Section section) {
    return binder().nestedClass("Bound" + stems.get(section.type()));
  }

  /**
   * The class with a section's properties. To save loading one, it is mostly the implementation.
   */
  ClassName holder(Section section) {
    return withOwnHolder.contains(section.type())
        ? binder().nestedClass(stems.get(section.type()) + "Keys")
        : implementation(section);
  }

  /**
   * An interface may hold {@code App DEFAULTS = AppBinder.load(...)}, which runs before the
   * implementation's own constants are set. Or what the implementation inherits may hide a name
   * that the properties need.
   */
  private boolean needsOwnHolder(Section section) {
    Stream<String> pluginPackages =
        section.valueTypes().flatMap(ValueType::plugins).map(TypeNames::firstWord);
    return section.isRecord()
        || section.inherited().runsInitializers()
        || qualifiers.contains("section")
        || Stream.concat(qualifiers.stream(), pluginPackages).anyMatch(section.inherited()::hides);
  }

  String lambdaParameter() {
    return lambdaParameter;
  }

  ClassName origins(TypeName type) {
    return binder().nestedClass(stems.get(type) + "Origins");
  }

  /** The setters of a section or sealed type, for typed layers. */
  ClassName draft(TypeName type) {
    return binder().nestedClass(Objects.requireNonNull(drafts.get(type)));
  }

  String constant(Section section, Property property) {
    return Objects.requireNonNull(fields.get(section.type()))
        .get("constant " + property.javaName());
  }

  String field(Section section, Property property) {
    return Objects.requireNonNull(fields.get(section.type())).get("field " + property.javaName());
  }

  /** How an implementation reaches its section, past an inherited constant of that name. */
  String sectionField() {
    return schema.surroundings().shadows().contains("section") ? "super.section" : "section";
  }

  /**
   * A type as an implementation must write it. JavaPoet never qualifies a class of the file's own
   * package, even where an inherited member hides it, so such a class is renamed to its full name.
   */
  TypeName unhidden(TypeName type) {
    if (TypeNames.topLevelClasses(type).noneMatch(this::isHidden)) {
      return type;
    }
    if (type instanceof ParameterizedTypeName generic) {
      return ParameterizedTypeName.get(
          (ClassName) unhidden(generic.rawType()),
          generic.typeArguments().stream().map(this::unhidden).toArray(TypeName[]::new));
    }
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(unhidden(array.componentType()));
    }
    if (type instanceof WildcardTypeName wildcard) {
      TypeName bound = unhidden(TypeNames.parts(wildcard).get(0));
      return wildcard.lowerBounds().isEmpty()
          ? WildcardTypeName.subtypeOf(bound)
          : WildcardTypeName.supertypeOf(bound);
    }
    return ClassName.get("", ((ClassName) type).canonicalName());
  }

  private boolean isHidden(ClassName topLevel) {
    return topLevel.packageName().equals(binder().packageName())
        && schema.surroundings().shadows().contains(topLevel.simpleName());
  }

  private List<ClassName> userTypes(Set<Kind> kinds) {
    return schema
        .valueTypes()
        .filter(type -> kinds.contains(type.kind()))
        .map(type -> TypeNames.erasure(type.javaType()))
        .filter(ClassName.class::isInstance)
        .map(ClassName.class::cast)
        .toList();
  }

  /** The simple name, else that with its enclosing classes, else that with a number. */
  private String freeStem(TypeName type) {
    String stem = words(type);
    if (claim(stem)) {
      return stem;
    }
    List<String> nesting = ((ClassName) TypeNames.erasure(type)).simpleNames();
    String longer = String.join("", nesting.subList(0, nesting.size() - 1)) + stem;
    String candidate = longer;
    for (int i = 2; !claim(candidate); i++) {
      candidate = longer + i;
    }
    return candidate;
  }

  private boolean claim(String stem) {
    String lower = stem.toLowerCase(Locale.ROOT);
    List<String> classes = List.of("bound" + lower, lower + "keys", lower + "origins");
    return Collections.disjoint(takenClasses, classes) && takenClasses.addAll(classes);
  }

  /** {@code Range<Integer>} gives {@code RangeOfInteger}. */
  private static String words(TypeName type) {
    if (type instanceof ParameterizedTypeName generic) {
      return generic.typeArguments().stream()
          .map(Names::words)
          .collect(Collectors.joining("And", generic.rawType().simpleName() + "Of", ""));
    }
    return type instanceof ClassName name ? name.simpleName() : "Value";
  }

  private static String upperSnake(String javaName) {
    return KeyNames.environment(KeyNames.kebab(javaName));
  }
}
