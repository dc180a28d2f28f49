package dev.lamina.cli;

import dev.lamina.diagnostic.Diagnostic;
import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;

/** Decides where colour is welcome, and paints reports. */
final class Colour {
  private static final String RED = "\033[1;31m";
  private static final String YELLOW = "\033[1;33m";
  private static final String PLAIN = "\033[0m";
  private static final Pattern HEAD_OR_CARETS =
      Pattern.compile("\\A\\w+\\[[^]\\n]*]|(?<=\\n {1,12}\\| {1,400})\\^+");

  private Colour() {}

  /** Whether the stream with this file descriptor is a terminal whose user wants colour. */
  static boolean suits(int descriptor, Map<String, String> environment) {
    return !environment.containsKey("NO_COLOR")
        && !"dumb".equals(environment.get("TERM"))
        && isTerminal(descriptor, environment);
  }

  static String paint(Diagnostic diagnostic) {
    String colour = diagnostic.severity() == Diagnostic.Severity.ERROR ? RED : YELLOW;
    return HEAD_OR_CARETS.matcher(diagnostic.render()).replaceAll(colour + "$0" + PLAIN);
  }

  private static boolean isTerminal(int descriptor, Map<String, String> environment) {
    try {
      // Java's Console says nothing of standard error, so ask the system where it can tell.
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException noProcFolder) {
      return environment.containsKey("TERM") && hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      // From Java 22 there may be a console although the streams are redirected.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }
}
