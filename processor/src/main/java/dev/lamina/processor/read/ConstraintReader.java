package dev.lamina.processor.read;

import dev.lamina.processor.model.Constraint;
import dev.lamina.processor.model.Constraint.Plain;
import dev.lamina.processor.model.Constraint.Rule;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Problems;
import dev.lamina.processor.report.Site;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Recognises validation annotations by name, so that neither we nor the binder need their jar. */
final class ConstraintReader {
  private static final List<String> PACKAGES = List.of("jakarta.validation.", "javax.validation.");

  private static final Map<String, Integer> PATTERN_FLAGS =
      Map.of(
          "UNIX_LINES", Pattern.UNIX_LINES,
          "CASE_INSENSITIVE", Pattern.CASE_INSENSITIVE,
          "COMMENTS", Pattern.COMMENTS,
          "MULTILINE", Pattern.MULTILINE,
          "DOTALL", Pattern.DOTALL,
          "UNICODE_CASE", Pattern.UNICODE_CASE,
          "CANON_EQ", Pattern.CANON_EQ);

  private final Problems problems;

  ConstraintReader(Problems problems) {
    this.problems = problems;
  }

  /** Each rule once, though the compiler shows it on both the getter and its type. */
  List<Constraint> read(List<? extends AnnotationMirror> annotations, Site site) {
    Set<Constraint> found = new LinkedHashSet<>();
    for (AnnotationMirror annotation : constraintsIn(annotations)) {
      String name = Annotations.simpleName(annotation);
      List<Rule> rules = isStandard(annotation) ? rules(annotation) : List.of();
      if (Annotations.isUnresolved(annotation)) {
        problems.add(site, Message.UNRESOLVED_TYPE, "a value of @" + name);
      } else if (rules.isEmpty()) {
        problems.add(site, Message.UNSUPPORTED_CONSTRAINT, name, "");
      } else if (!isInDefaultGroup(annotation)) {
        problems.add(site, Message.UNSUPPORTED_CONSTRAINT, name, " for a validation group");
      } else {
        rules.forEach(rule -> found.add(new Constraint(name, rule, message(annotation))));
      }
    }
    return List.copyOf(found);
  }

  /** Reports the constraints in a place where none is enforced. */
  void refuse(List<? extends AnnotationMirror> annotations, String place, Site site) {
    for (AnnotationMirror annotation : constraintsIn(annotations)) {
      problems.add(site, Message.UNSUPPORTED_CONSTRAINT, Annotations.simpleName(annotation), place);
    }
  }

  void refuseOnArgument(List<? extends AnnotationMirror> annotations, Site site) {
    refuse(annotations, " on this type argument", site);
  }

  /** Reports the constraints on the type arguments of what is not a wrapper or collection. */
  void refuseInside(TypeMirror type, Site site) {
    if (type.getKind() == TypeKind.DECLARED) {
      for (TypeMirror argument : ((DeclaredType) type).getTypeArguments()) {
        refuseOnArgument(argument.getAnnotationMirrors(), site);
        refuseInside(argument, site);
      }
    }
  }

  static boolean anyIn(List<? extends AnnotationMirror> annotations) {
    return !constraintsIn(annotations).isEmpty();
  }

  static boolean isCascade(AnnotationMirror annotation) {
    return isNamed(Annotations.name(annotation), "Valid");
  }

  /** The rule of {@code @NotNull}, which only a part of a value can break. */
  static Optional<Constraint> notNull(AnnotationMirror annotation) {
    return isNamed(Annotations.name(annotation), "constraints.NotNull")
            && isInDefaultGroup(annotation)
        ? Optional.of(new Constraint("NotNull", Plain.NOT_NULL, message(annotation)))
        : Optional.empty();
  }

  /** Unpacks repeated constraints, and leaves out {@code @NotNull}: no value is ever null. */
  private static List<AnnotationMirror> constraintsIn(
      List<? extends AnnotationMirror> annotations) {
    List<AnnotationMirror> found = new ArrayList<>();
    for (AnnotationMirror annotation : annotations) {
      if (!isConstraint(annotation)) {
        for (Object item : Annotations.list(annotation, "value")) {
          if (item instanceof AnnotationMirror repeated) {
            found.addAll(constraintsIn(List.of(repeated)));
          }
        }
      } else if (!isStandard(annotation) || !Annotations.simpleName(annotation).equals("NotNull")) {
        found.add(annotation);
      }
    }
    return found;
  }

  private static boolean isConstraint(AnnotationMirror annotation) {
    return isStandard(annotation)
        || Annotations.type(annotation).getAnnotationMirrors().stream()
            .anyMatch(meta -> isNamed(Annotations.name(meta), "Constraint"));
  }

  private static boolean isStandard(AnnotationMirror annotation) {
    return isNamed(
        Annotations.name(annotation), "constraints." + Annotations.simpleName(annotation));
  }

  private static boolean isNamed(String qualifiedName, String suffix) {
    return PACKAGES.stream().anyMatch(prefix -> qualifiedName.equals(prefix + suffix));
  }

  private static boolean isInDefaultGroup(AnnotationMirror annotation) {
    List<String> groups = Annotations.texts(annotation, "groups");
    return groups.isEmpty() || groups.stream().anyMatch(group -> isNamed(group, "groups.Default"));
  }

  private static List<Rule> rules(AnnotationMirror a) {
    String value = Annotations.text(a, "value");
    return switch (Annotations.simpleName(a)) {
      case "Min" -> limit(true, value, true);
      case "Max" -> limit(false, value, true);
      case "DecimalMin" -> limit(true, value, isInclusive(a));
      case "DecimalMax" -> limit(false, value, isInclusive(a));
      case "Positive" -> limit(true, "0", false);
      case "PositiveOrZero" -> limit(true, "0", true);
      case "Negative" -> limit(false, "0", false);
      case "NegativeOrZero" -> limit(false, "0", true);
      case "Size" ->
          List.of(
              new Constraint.Size(
                  Annotations.number(a, "min"),
                  Annotations.stated(a, "max") instanceof Integer max ? max : Integer.MAX_VALUE));
      case "Digits" ->
          List.of(
              new Constraint.Digits(
                  Annotations.number(a, "integer"), Annotations.number(a, "fraction")));
      case "Pattern" -> List.of(matches(a));
      case "Email" ->
          Annotations.stated(a, "regexp") == null
              ? List.of(Plain.EMAIL)
              : List.of(Plain.EMAIL, matches(a));
      case "NotEmpty" -> List.of(Plain.NOT_EMPTY);
      case "NotBlank" -> List.of(Plain.NOT_BLANK);
      case "AssertTrue" -> List.of(Plain.TRUE);
      case "AssertFalse" -> List.of(Plain.FALSE);
      default -> List.of();
    };
  }

  /** The annotation's own defaults are unknown if a library's Jakarta jar is not on our path. */
  private static boolean isInclusive(AnnotationMirror annotation) {
    return !Boolean.FALSE.equals(Annotations.stated(annotation, "inclusive"));
  }

  private static List<Rule> limit(boolean isLower, String decimal, boolean inclusive) {
    return List.of(new Constraint.Limit(isLower, decimal, inclusive));
  }

  private static Rule matches(AnnotationMirror annotation) {
    int flags = 0;
    for (Object flag : Annotations.list(annotation, "flags")) {
      if (flag instanceof VariableElement constant) {
        flags |= PATTERN_FLAGS.getOrDefault(constant.getSimpleName().toString(), 0);
      }
    }
    return new Constraint.Matches(Annotations.text(annotation, "regexp"), flags);
  }

  /** Fills in attributes such as {@code {min}}. Bundle keys and expressions leave our wording. */
  private static @Nullable String message(AnnotationMirror annotation) {
    if (!(Annotations.stated(annotation, "message") instanceof String template)
        || template.contains("${")) {
      return null;
    }
    Matcher parameter = Pattern.compile("\\{([A-Za-z][\\w.-]*)}").matcher(template);
    StringBuilder message = new StringBuilder();
    while (parameter.find()) {
      Object value = Annotations.value(annotation, parameter.group(1));
      if (value == null) {
        return null;
      }
      parameter.appendReplacement(message, Matcher.quoteReplacement(value.toString()));
    }
    return parameter.appendTail(message).toString();
  }
}
