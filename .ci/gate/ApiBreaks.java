import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.cmp.JarArchiveComparatorOptions.OverrideCompatibilityChange;
import japicmp.config.Options;
import japicmp.exception.JApiCmpException;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiMethod;
import japicmp.model.JApiSemanticVersionLevel;
import japicmp.output.incompatible.IncompatibleErrorOutput;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javassist.CtClass;
import javassist.CtMethod;
import javassist.bytecode.AnnotationDefaultAttribute;

/** Prints what new jars break of the old ones' API, and then fails: {@code OLD.jar NEW.jar}. */
final class ApiBreaks {
  private final Options options = Options.newDefault();
  private final List<String> breaks = new ArrayList<>();

  public static void main(String[] args) {
    ApiBreaks check = new ApiBreaks();
    check.compare(new File(args[0]), new File(args[1]));
    check.breaks.forEach(System.out::println);
    System.exit(check.breaks.isEmpty() ? 0 : 1);
  }

  private void compare(File before, File after) {
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.addExcludeFromArgument(Optional.of("dev.lamina.internal"), false);
    options.setErrorOnBinaryIncompatibility(true);
    options.setErrorOnSourceIncompatibility(true);
    JarArchiveComparatorOptions strict = JarArchiveComparatorOptions.of(options);

    // japicmp takes any new element of an annotation, even one with a default, for this change.
    JarArchiveComparatorOptions lenient = JarArchiveComparatorOptions.of(options);
    lenient.addOverrideCompatibilityChange(
        new OverrideCompatibilityChange(
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_TO_CLASS,
            true,
            true,
            JApiSemanticVersionLevel.MINOR));

    runJapicmp(before, after, strict, false);
    runJapicmp(before, after, lenient, true).forEach(this::checkDefaults);
  }

  /** Judges either the annotations or the other types, and returns them. */
  private List<JApiClass> runJapicmp(
      File before, File after, JarArchiveComparatorOptions rules, boolean annotations) {
    // An old class may extend an internal one that is gone, so each side looks in its own jar first.
    rules.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    rules.setOldClassPath(List.of(before.getPath()));
    rules.setNewClassPath(List.of(after.getPath()));
    JarArchiveComparator comparator = new JarArchiveComparator(rules);
    List<JApiClass> types =
        new ArrayList<>(
            comparator.compare(
                new JApiCmpArchive(before, "1.0.0"), new JApiCmpArchive(after, "1.0.0")));
    if (types.isEmpty()) {
      throw new IllegalStateException("no public type in " + before);
    }
    types.removeIf(type -> wasAnnotation(type) != annotations);
    try {
      new IncompatibleErrorOutput(options, types, comparator).generate();
    } catch (JApiCmpException e) {
      if (e.getReason() != JApiCmpException.Reason.IncompatibleChange) {
        throw e;
      }
      breaks.add(e.getMessage());
    }
    return types;
  }

  /** Code that left an element out no longer compiles once the element needs a value. */
  private void checkDefaults(JApiClass annotation) {
    for (JApiMethod element : annotation.getMethods()) {
      if (needsValue(element.getNewMethod()) && !needsValue(element.getOldMethod())) {
        breaks.add(annotation.getFullyQualifiedName() + "." + element.getName() + "():NO_DEFAULT");
      }
    }
  }

  private static boolean wasAnnotation(JApiClass type) {
    return type.getOldClass().filter(CtClass::isAnnotation).isPresent();
  }

  private static boolean needsValue(Optional<CtMethod> element) {
    return element.isPresent()
        && element.get().getMethodInfo2().getAttribute(AnnotationDefaultAttribute.tag) == null;
  }
}
