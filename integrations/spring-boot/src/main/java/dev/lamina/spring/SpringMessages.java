package dev.lamina.spring;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceInfo;

/** The words for this package's faults. None repeats a value, which may be a secret. */
final class SpringMessages {
  static final String ACTION = "Correct the configuration at the places shown above.";
  static final String SIZE =
      "a size as Spring writes it, such as 10MB, or in binary units, such as 1.5MiB";

  private SpringMessages() {}

  static String summary(int errors) {
    return "the configuration has " + errors + (errors == 1 ? " error" : " errors");
  }

  static IllegalStateException noBinder(Class<?> type, String binder, Exception cause) {
    return new IllegalStateException(
        "@EnableConfigSchemas names "
            + type.getName()
            + ", but there is no "
            + binder
            + ": annotate the type with @ConfigSchema, and put lamina-processor among the"
            + " compiler's annotationProcessorPaths",
        cause);
  }

  static IllegalStateException noKeys(String resource) {
    return new IllegalStateException(
        "a property source cannot list its keys, and "
            + resource
            + ", which says what to ask it for, is not on the class path");
  }

  static Diagnostic unresolved(String key, String name, SourceInfo place) {
    return Diagnostic.error(
            "unresolved-placeholder", key + " refers to ${" + name + "}, which nothing sets", place)
        .withPath(key)
        .withDetail(
            "set it, give a fallback as in ${" + name + ":text}, or write \\${ for a plain ${");
  }

  /** What looks like a placeholder in the middle of a password may be a part of it. */
  static Diagnostic ofSecret(Diagnostic fault, Setting secret) {
    return !fault.code().equals("unresolved-placeholder")
            || secret.names().stream().allMatch(name -> name.matches("[A-Z0-9_]+|.*\\..*"))
            || secret.written().matches("\\$\\{[^}]*}")
        ? fault
        : unresolved(secret.name(), "...", fault.source());
  }

  static Diagnostic cyclic(String key, SourceInfo place) {
    return Diagnostic.error(
            "cyclic-placeholder", "the placeholders in " + key + " form a cycle", place)
        .withPath(key);
  }

  static Diagnostic unreadable(String key, RuntimeException cause, SourceInfo place) {
    return Diagnostic.error(
            "source-failed",
            key + " could not be read: a property source threw " + cause.getClass().getName(),
            place)
        .withPath(key);
  }
}
