package dev.lamina.internal.reload;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.read.FileMessages;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.source.SourceInfo.Provenance;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.List;

/** What live reload reports and logs. */
public final class ReloadMessages {
  private ReloadMessages() {}

  static Diagnostic emptied(Path file) {
    return DiagnosticCode.EMPTY_FILE
        .error(
            Escapes.visible(file.toString()) + " has become empty, perhaps in a save that failed",
            FileMessages.whole(file.toString()))
        .withDetail("to empty it on purpose, leave a blank line in it");
  }

  static Diagnostic restless() {
    return DiagnosticCode.UNREADABLE_FILE.error(
        "the files keep changing while they are read",
        new Provenance(Provenance.Kind.CODE, "reload"));
  }

  static String notReplaceable(String name, List<String> names) {
    return Escapes.visible(
        "exactly one layer added with layer() or text() must be named \""
            + name
            + "\", but their names are "
            + names);
  }

  /** Whether an error may go with no change to a file, as when the process is out of handles. */
  static boolean mayPass(List<Diagnostic> errors) {
    return errors.stream()
        .anyMatch(error -> error.code().equals(DiagnosticCode.UNREADABLE_FILE.id()));
  }

  /** For an app that does not listen for errors. */
  public static void logRefusal(List<Diagnostic> errors) {
    StringBuilder text = new StringBuilder("the last good configuration stays in use");
    errors.forEach(error -> text.append("\n\n").append(error.render()));
    System.getLogger("dev.lamina").log(Level.ERROR, text.toString());
  }

  static void logCrash(String who, Throwable thrown) {
    System.getLogger("dev.lamina").log(Level.ERROR, who + " failed; reloading goes on", thrown);
  }
}
