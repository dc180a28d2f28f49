package dev.lamina.internal.sourcemap;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.read.FileMessages;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.source.SourceInfo;
import java.nio.file.Path;

/** The messages about conversion and sidecars. */
final class SidecarMessages {
  private SidecarMessages() {}

  static Diagnostic ignored(Path sidecar, Path qmd, Sidecar.Unusable reason) {
    return DiagnosticCode.INVALID_SOURCE_MAP
        .warning(
            "the source map of " + qmd + " is not used, since " + reason.getMessage(), at(sidecar))
        .withDetail(
            "places are given in the .qmd itself; convert the original again, or delete the source map");
  }

  static Sidecar.Unusable damaged(String reason) {
    return new Sidecar.Unusable("it is damaged: " + reason);
  }

  static Sidecar.Unusable unreadable() {
    return new Sidecar.Unusable("it cannot be read");
  }

  static Sidecar.Unusable tooLarge() {
    return new Sidecar.Unusable("it is larger than the limits allow");
  }

  static Sidecar.Unusable otherVersion(long version) {
    return new Sidecar.Unusable(
        "it is of version " + version + ", and only version " + Sidecar.VERSION + " is understood");
  }

  static Sidecar.Unusable qmdEdited() {
    return new Sidecar.Unusable("the .qmd has changed since it was converted");
  }

  static Sidecar.Unusable stale() {
    return new Sidecar.Unusable("it no longer fits the .qmd and its original");
  }

  static Sidecar.Unusable originalUnreadable(Path original) {
    return new Sidecar.Unusable(original + " cannot be read");
  }

  static ConfigException notConvertible(Path file) {
    return new ConfigException(
        DiagnosticCode.UNKNOWN_FORMAT
            .error("only a notebook or a script can be converted to .qmd", at(file))
            .withDetail("the name has to end in " + String.join(", ", Conversion.EXTENSIONS)));
  }

  static ConfigException outsideProject(Path file, Path project) {
    return new ConfigException(
        DiagnosticCode.INVALID_ARGUMENT.error(
            "this file is not in the project folder " + project, at(file)));
  }

  static ConfigException wouldOverwrite(Path qmd, Path original) {
    return new ConfigException(
        DiagnosticCode.UNWRITABLE_FILE
            .error("converting " + original + " would overwrite this file", at(qmd))
            .withDetail("it was edited, or was not converted from that file")
            .withDetail("rename or delete it, and convert again"));
  }

  private static SourceInfo at(Path file) {
    return FileMessages.whole(file.toString());
  }
}
