package dev.lamina.internal.discovery;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.read.FileMessages;
import dev.lamina.internal.secret.text.Credentials;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.Provenance;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What can go wrong in finding layers. */
final class DiscoveryMessages {
  private static final int MAX_STEPS_SHOWN = 10;

  private DiscoveryMessages() {}

  static String absent(String name) {
    return name + " (not found)";
  }

  static Diagnostic missingResource(String name) {
    return whole(
            DiagnosticCode.FILE_NOT_FOUND,
            "the resource " + name + " is not on the class path",
            name)
        .withDetail("its name counts from the root of the class path, with / between folders");
  }

  static Diagnostic unreadableFolder(Path folder, IOException cause) {
    String name = folder.toString();
    if (cause instanceof NoSuchFileException && !Files.exists(folder)) {
      return Files.isSymbolicLink(folder)
          ? FileMessages.unreadable(name, "it is a link to a folder that does not exist")
          : whole(DiagnosticCode.FILE_NOT_FOUND, "the folder " + name + " does not exist", name);
    }
    String at = cause instanceof FileSystemException e && e.getFile() != null ? e.getFile() : name;
    return whole(
        DiagnosticCode.UNREADABLE_FILE,
        "cannot read " + at + ": " + FileMessages.reason(cause),
        name);
  }

  static Diagnostic restless(Path folder) {
    return FileMessages.unreadable(folder.toString(), "its ..data link keeps changing");
  }

  static Diagnostic tooManyFiles(Path folder, int limit) {
    return Bounds.exceeded(
        Escapes.visible(folder + " holds more than " + limit + " files"),
        "withMaxNodes",
        FileMessages.whole(folder.toString()));
  }

  static Diagnostic leafOutsideRoot(Path root, Path leaf) {
    return whole(
        DiagnosticCode.INVALID_ARGUMENT, leaf + " does not lie under " + root, leaf.toString());
  }

  static Diagnostic invalidProfile(String profile) {
    return DiagnosticCode.INVALID_ARGUMENT
        .error(
            Escapes.quote(profile) + " cannot be the name of a profile",
            new Provenance(Provenance.Kind.CODE, "profiles"))
        .withDetail("it becomes part of a file's name: use letters, digits and - _ . + @");
  }

  static Diagnostic configWithoutPath(SourceInfo argument) {
    return DiagnosticCode.INVALID_ARGUMENT
        .error("--config needs the path of a file", argument)
        .withDetail("write --config PATH or --config=PATH");
  }

  static Diagnostic notAName(SourceInfo value) {
    return DiagnosticCode.INVALID_EXTENDS
        .error("extends must be the name of a file, or a list of names", value)
        .withPath("extends");
  }

  static Diagnostic missingTarget(ScalarNode name, String lookedFor) {
    return atName(name, "which does not exist")
        .withDetail(
            "looked for "
                + Escapes.visible(Credentials.mask(lookedFor.replaceFirst(":/(?!/)", "://"))));
  }

  static Diagnostic noFolder(ScalarNode name) {
    return atName(name, "which is not known")
        .withDetail("this layer is not a file, so a path cannot be relative to it");
  }

  static Diagnostic resolverFailed(ScalarNode name, RuntimeException cause) {
    return atName(name, "which the app could not resolve")
        .withDetail(Escapes.visible(cause.toString()));
  }

  static Diagnostic endlessChain(ScalarNode name, int limit) {
    return atName(name, "which makes the chain longer than " + limit + " layers");
  }

  /** Moves an error about a whole file to the value that names the file. */
  static Diagnostic namedBy(Diagnostic error, ScalarNode name) {
    Diagnostic moved =
        Diagnostic.error(error.code(), error.message(), name.source()).withPath("extends");
    for (String detail : error.details()) {
      moved = moved.withDetail(detail);
    }
    return moved;
  }

  static Diagnostic cycle(ScalarNode closing, List<String> files, List<ScalarNode> steps) {
    List<String> shown = new ArrayList<>(files);
    int hidden = files.size() - 2 * MAX_STEPS_SHOWN;
    if (hidden > 1) {
      shown.subList(MAX_STEPS_SHOWN, MAX_STEPS_SHOWN + hidden).clear();
      shown.add(MAX_STEPS_SHOWN, "(" + hidden + " more)");
    }
    Diagnostic error =
        DiagnosticCode.INVALID_EXTENDS
            .error(
                "extends forms a cycle: " + Escapes.visible(String.join(" -> ", shown)),
                closing.source())
            .withPath("extends");
    for (ScalarNode step : steps.subList(0, Math.min(steps.size(), MAX_STEPS_SHOWN))) {
      error = error.withRelated("the cycle runs through here", step.source());
    }
    return error;
  }

  private static Diagnostic atName(ScalarNode name, String fault) {
    return DiagnosticCode.INVALID_EXTENDS
        .error(
            "extends names " + Escapes.quote(Credentials.mask(name.text())) + ", " + fault,
            name.source())
        .withPath("extends");
  }

  private static Diagnostic whole(DiagnosticCode code, String message, String name) {
    return code.error(Escapes.visible(message), FileMessages.whole(name));
  }

  /** A variable that holds the secret itself by mistake must not be repeated as a path. */
  static Diagnostic namedFile(ScalarNode variable, @Nullable Diagnostic cause) {
    String name = variable.input().spelling();
    if (cause == null || !variable.text().matches("(\\.{0,2}/|[A-Za-z]:\\\\|[\\w.-]+/).*")) {
      return DiagnosticCode.FILE_NOT_FOUND.error(
          name + " must be the path of a file that can be read", variable.source());
    }
    return Diagnostic.error(
        cause.code(), name + " names a file, but " + cause.message(), variable.source());
  }

  static Diagnostic otherExtension(String absent, String present) {
    return DiagnosticCode.NEAR_MISS
        .warning(
            present + " is not read, since the app looks for " + absent,
            FileMessages.whole(present))
        .withDetail("rename it");
  }

  static Diagnostic invalidProfileExpression(Node condition) {
    return DiagnosticCode.INVALID_PROFILE
        .error("this is not a valid condition on profiles", condition.source())
        .withDetail(
            "write names, a list of them, or an expression such as \"prod & (eu | !test)\"; & and | need parentheses between them, and YAML needs quotes around a leading !");
  }

  static String lookedFor(FileAddress address) {
    boolean required = address.required();
    return address.name()
        + (address instanceof ResourceAddress
            ? (required ? " (on the class path)" : " (on the class path, optional)")
            : required ? "" : " (optional)");
  }
}
