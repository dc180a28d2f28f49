package dev.lamina.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Key;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.processor.model.Choice;
import dev.lamina.processor.model.Prefix;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.model.Section;
import dev.lamina.processor.model.TypeNames;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Problems;
import dev.lamina.processor.report.Site;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads a root and all the sections and sealed types that it reaches. */
public final class SchemaReader {
  /** How often a generic section may nest in itself with deeper type arguments. */
  private static final int MAX_GROWTH = 4;

  /** A section to read, and the one whose getter reached it. */
  private record Visit(DeclaredType type, TypeName name, @Nullable Visit from) {}

  private final Scope scope;
  private final SectionReader sectionReader;
  private final Set<TypeName> reached = new LinkedHashSet<>();
  private final Map<TypeName, Section> sections = new HashMap<>();
  private final Map<TypeName, Choice> choices = new HashMap<>();

  private final Set<Element> endless = new HashSet<>();

  /** A queue, since recursion would overflow the stack on a long chain of sections. */
  private final Deque<Visit> unread = new ArrayDeque<>();

  private @Nullable Visit current;

  private SchemaReader(
      ProcessingEnvironment environment,
      Provenance provenance,
      Notes notes,
      TypeElement root,
      Problems problems) {
    scope = new Scope(environment, provenance, notes, root, problems);
    HiddenAnnotations hidden = new HiddenAnnotations(scope);
    PropertyReader properties =
        new PropertyReader(scope, new TypeReader(scope, hidden, this::reach));
    sectionReader = new SectionReader(scope, hidden, properties);
  }

  /** Reads as much as it can. The result is empty only if the root itself is unfit. */
  public static Optional<Schema> read(
      ProcessingEnvironment environment,
      Provenance provenance,
      Notes notes,
      TypeElement root,
      Problems problems) {
    return new SchemaReader(environment, provenance, notes, root, problems).read(root);
  }

  private Optional<Schema> read(TypeElement root) {
    Site site = Sites.of(root);
    if (!isFitRoot(root, site) || !scope.use(root, site)) {
      return Optional.empty();
    }
    reach((DeclaredType) root.asType(), site);
    while (!unread.isEmpty()) {
      Visit visit = unread.remove();
      current = visit;
      sections.put(visit.name(), sectionReader.read(visit.type()));
    }
    return Optional.of(
        new Schema(
            ClassName.get(root),
            prefix(root),
            inOrder(sections),
            inOrder(choices),
            scope.surroundings()));
  }

  private Prefix prefix(TypeElement root) {
    AnnotationMirror options = Annotations.find(root, ConfigSchema.class).orElseThrow();
    if (Annotations.isUnresolved(options)) {
      scope.problems.add(Sites.of(root), Message.UNRESOLVED_TYPE, "the value of @ConfigSchema");
    }
    return new Prefix(Annotations.text(options, "prefix"));
  }

  private <T> List<T> inOrder(Map<TypeName, T> found) {
    return reached.stream().filter(found::containsKey).map(found::get).toList();
  }

  private boolean isFitRoot(TypeElement root, Site site) {
    if (!isInterfaceOrRecord(root)) {
      scope.problems.add(
          site, Message.INVALID_ROOT, "this kind of type", "use an interface or a record");
    } else if (!root.getTypeParameters().isEmpty()) {
      scope.problems.add(
          site,
          Message.INVALID_ROOT,
          "a generic type",
          "put it on a type that gives the type arguments");
    } else if (isSealed(root)) {
      scope.problems.add(
          site,
          Message.INVALID_ROOT,
          "a sealed interface",
          "put it on a type with a getter of this one");
    } else {
      return true;
    }
    return false;
  }

  static boolean isInterfaceOrRecord(Element type) {
    return type.getKind() == ElementKind.INTERFACE || type.getKind() == ElementKind.RECORD;
  }

  static boolean isSealed(Element type) {
    return type.getModifiers().contains(Modifier.SEALED);
  }

  /** Queues an interface or record, unless it has been reached before. */
  private ValueType reach(DeclaredType type, Site site) {
    TypeElement element = (TypeElement) type.asElement();
    TypeName name = TypeName.get(type);
    if (isSealed(element)) {
      return reachChoice(element, name, site);
    }
    if (!reached.contains(name)) {
      if (endless.contains(element) || keepsGrowing(element, name)) {
        if (endless.add(element)) {
          scope.problems.add(site, Message.ENDLESS_TYPE, element.getSimpleName());
        }
        return ValueType.of(Kind.INVALID, name);
      }
      reached.add(name);
      unread.add(new Visit(type, name, current));
    }
    return ValueType.of(Kind.SECTION, name);
  }

  /** Type arguments can only grow along a run of generic sections, so the search ends with it. */
  private boolean keepsGrowing(TypeElement element, TypeName name) {
    int shallower = 0;
    for (Visit above = current; above != null && depth(above.name()) > 0; above = above.from()) {
      if (above.type().asElement().equals(element) && depth(above.name()) < depth(name)) {
        shallower++;
      }
    }
    return shallower >= MAX_GROWTH;
  }

  private static int depth(TypeName type) {
    return TypeNames.parts(type).stream().mapToInt(part -> 1 + depth(part)).max().orElse(0);
  }

  private ValueType reachChoice(TypeElement sealed, TypeName name, Site site) {
    if (!(name instanceof ClassName className)) {
      scope.problems.add(
          site,
          Message.UNSUPPORTED_TYPE,
          TypeNames.display(name),
          "remove the sealed interface's type parameters");
      return ValueType.of(Kind.INVALID, name);
    }
    if (reached.add(name)) {
      Set<Choice.Option> options = new LinkedHashSet<>();
      addOptions(sealed, options, site);
      String description = scope.notes.javadoc(sealed).description();
      choices.put(name, new Choice(className, description, List.copyOf(options)));
    }
    return ValueType.of(Kind.CHOICE, name);
  }

  private void addOptions(TypeElement sealed, Set<Choice.Option> options, Site site) {
    // By name, since without a permits clause the order is the compiler's own.
    List<TypeMirror> permitted = new ArrayList<>(sealed.getPermittedSubclasses());
    permitted.sort(Comparator.comparing(TypeMirror::toString));
    for (TypeMirror type : permitted) {
      if (type.getKind() != TypeKind.DECLARED) {
        scope.problems.add(Sites.of(sealed), Message.UNRESOLVED_TYPE, type);
        continue;
      }
      TypeElement subtype = (TypeElement) scope.types.asElement(type);
      Site place = Sites.of(subtype);
      if (!isInterfaceOrRecord(subtype)) {
        scope.problems.add(
            place,
            Message.INVALID_SUBTYPE,
            subtype.getSimpleName(),
            "make it a record or an interface");
      } else if (!subtype.getTypeParameters().isEmpty()) {
        scope.problems.add(
            place, Message.INVALID_SUBTYPE, subtype.getSimpleName(), "remove its type parameters");
      } else if (isSealed(subtype)) {
        addOptions(subtype, options, site);
      } else if (scope.use(subtype, site)) {
        reach((DeclaredType) subtype.asType(), site);
        options.add(new Choice.Option(optionName(subtype), ClassName.get(subtype), place));
      }
    }
  }

  private String optionName(TypeElement subtype) {
    Optional<AnnotationMirror> key = Annotations.find(subtype, Key.class);
    if (key.isPresent() && Annotations.isUnresolved(key.get())) {
      scope.problems.add(Sites.of(subtype), Message.UNRESOLVED_TYPE, "the value of @Key");
    }
    return key.map(annotation -> Annotations.text(annotation, "value"))
        .filter(name -> !name.isEmpty())
        .orElse(KeyNames.kebab(subtype.getSimpleName().toString()));
  }
}
