package dev.lamina.cli;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.text.Escapes;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.Provenance;
import java.util.List;

/** What the command itself has to complain of. The library reports faults in configuration. */
final class CommandMessages {
  static final String EMPTY_FILE_NAME = "the file's name is empty";

  private CommandMessages() {}

  static String unusableFileName(String name) {
    return "Java cannot use the name " + name + " here; if it is not ASCII, set LC_ALL=C.UTF-8";
  }

  static Diagnostic usage(String message, List<String> hints, String command) {
    Diagnostic diagnostic = Diagnostic.error("usage", message, place("the command line"));
    for (String hint : hints) {
      diagnostic = diagnostic.withDetail(hint);
    }
    return diagnostic.withDetail("see \"" + command + " --help\"");
  }

  static UsageException noCommand() {
    return new UsageException("name a command: resolve, explain, check, diff or convert");
  }

  static UsageException malformedKey(IllegalArgumentException cause) {
    return new UsageException(
        String.valueOf(cause.getMessage()),
        "write a key like server.port, servers[0].host or hosts.\"a.example\"");
  }

  static UsageException classpathWithoutSchema() {
    return new UsageException(
        "--classpath needs --schema to name a class",
        "without a schema it can only add formats, and it lists no FormatReader service");
  }

  static UsageException badClasspathEntry(String entry) {
    return new UsageException(
        "--classpath names " + Escapes.json(entry) + ", which is no readable file or folder");
  }

  static UsageException noSchema(String name) {
    return new UsageException(
        "there is no class " + name + " on the class path",
        "give the schema's full name, with its package, and the app's classes in --classpath");
  }

  static UsageException noBinder(String name) {
    return new UsageException(
        name + " has no generated binder",
        "mark it @ConfigSchema and compile it with lamina-processor");
  }

  static UsageException unloadable(Throwable cause) {
    return new UsageException(
        "the schema's code cannot be loaded: " + cause,
        "--classpath must hold the app's dependencies too, built for this Java and this Lamina");
  }

  static Diagnostic outputFailed() {
    return Diagnostic.error(
        "output-failed", "the result could not be written in full", place("standard output"));
  }

  static Diagnostic outOfMemory() {
    return Diagnostic.error("out-of-memory", "the files do not fit Java's heap", place("lamina"))
        .withDetail("raise it, as in java -Xmx2g -jar lamina.jar");
  }

  /** Leaves out the exception's message, which may quote a secret. */
  static Diagnostic unexpected(Throwable cause) {
    StackTraceElement[] trace = cause.getStackTrace();
    return Diagnostic.error(
            "internal",
            "unexpected " + cause.getClass().getName(),
            place(trace.length == 0 ? "lamina" : trace[0].toString()))
        .withDetail("this is a fault in Lamina or in the schema's code, not in the configuration");
  }

  private static SourceInfo place(String name) {
    return new Provenance(Provenance.Kind.FILE, name);
  }
}
