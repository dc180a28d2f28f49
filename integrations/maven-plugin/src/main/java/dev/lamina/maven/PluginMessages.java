package dev.lamina.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.plugin.MojoFailureException;

/** What the plugin itself has to say. The app's Lamina words the faults in configuration. */
final class PluginMessages {
  static final String SKIPPED = "Skipped the check of configuration files";
  static final String SKIPPED_PARENT = SKIPPED + ", since this project only lists modules";
  static final String BASE_ALONE = "the base alone";

  private PluginMessages() {}

  static String summary(int stacks, String schema, int errors, int warnings) {
    String found = errors == 0 ? "no errors" : count(errors, "error");
    return "Checked %s against %s: %s%s"
        .formatted(
            count(stacks, "stack"),
            schema,
            found,
            warnings == 0 ? "" : ", " + count(warnings, "warning"));
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** In the form of the compiler plugin's positions, which tools that read Maven's log know. */
  static String link(Fault.Position at) {
    return visible(at.file()) + ":[" + at.line() + "," + at.column() + "] ";
  }

  static String foundIn(List<Stack> stacks) {
    return stacks.stream()
        .map(stack -> visible(stack.name()))
        .collect(Collectors.joining(", ", "\n  = found with ", ""));
  }

  /** A file's name must not start a line of the log, or steer the terminal. */
  private static String visible(String name) {
    return name.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
  }

  static MojoFailureException failedOnWarnings(String summary) {
    return new MojoFailureException(summary + ", and failOnWarning is set");
  }

  static MojoFailureException noSchemaNamed() {
    return new MojoFailureException(
        "Name the schema in the plugin's configuration, as in <schema>com.acme.AppConfig</schema>");
  }

  static MojoFailureException noFilesNamed() {
    return new MojoFailureException(
        "Name the files to check in <base> or <each>, as in"
            + " <each><file>deploy/*.yaml</file></each>");
  }

  static MojoFailureException emptyPattern(String parameter) {
    return new MojoFailureException("<" + parameter + "> has an empty <file>");
  }

  static MojoFailureException malformedPattern(String parameter, String pattern) {
    return about(parameter, pattern, "is no path or pattern: close each [ and { before the next /");
  }

  static MojoFailureException unsearchable(String parameter, String pattern, Exception cause) {
    return about(parameter, pattern, "cannot be searched for: " + visible(cause.toString()));
  }

  static MojoFailureException noMatch(String parameter, String pattern, Path folder) {
    boolean isFolder = new File(folder.toFile(), pattern).isDirectory();
    return about(
        parameter,
        pattern,
        isFolder
            ? "is a folder: name the files in it, as with *.yaml"
            : "matches no file from " + folder);
  }

  private static MojoFailureException about(String parameter, String pattern, String fault) {
    return new MojoFailureException("\"" + pattern + "\" in <" + parameter + "> " + fault);
  }

  static MojoFailureException noLamina() {
    return new MojoFailureException(
        "Lamina is not on this module's runtime class path: add a dependency on"
            + " dev.lamina:lamina-runtime, with the scope compile or runtime");
  }

  static MojoFailureException noSchema(String name) {
    return new MojoFailureException(
        "There is no class "
            + name
            + " on this module's runtime class path: give the schema's full name, with its"
            + " package, and run the check after compiling, as in \"mvn process-classes\"");
  }

  static MojoFailureException noBinder(String name) {
    return new MojoFailureException(
        name
            + " has no generated binder: mark it @ConfigSchema, and list lamina-processor in the"
            + " compiler plugin's <annotationProcessorPaths>");
  }

  static MojoFailureException tooOldForPartial() {
    return new MojoFailureException(
        "This module's lamina-runtime is too old to check files that a deployment will complete:"
            + " use 0.2.0 or later, or set <complete>true</complete> to require every value");
  }

  /** Has no cause, and no message from the app's code, since Maven would print a secret in them. */
  static MojoFailureException cannotRun(String schema, Throwable cause) {
    String start = "The binder of " + schema + " cannot run: ";
    if (cause instanceof UnsupportedClassVersionError) {
      return new MojoFailureException(
          start + "run Maven on a JDK as new as the app's. " + cause.getMessage());
    }
    if (cause instanceof NoClassDefFoundError
        || cause instanceof TypeNotPresentException
        || cause instanceof IncompatibleClassChangeError
        || cause instanceof NoSuchMethodException) {
      boolean isLaminas = String.valueOf(cause.getMessage()).matches(".*dev.lamina.bind.*");
      return new MojoFailureException(
          start
              + cause
              + (isLaminas
                  ? ". This module's lamina-runtime is too old: use the processor's version"
                  : ". The runtime class path must hold all that its converters and checks need"));
    }
    Throwable thrown =
        cause instanceof ExceptionInInitializerError && cause.getCause() != null
            ? cause.getCause()
            : cause;
    StackTraceElement[] trace = thrown.getStackTrace();
    return new MojoFailureException(
        start + thrown.getClass().getName() + (trace.length == 0 ? "" : " at " + trace[0]));
  }
}
