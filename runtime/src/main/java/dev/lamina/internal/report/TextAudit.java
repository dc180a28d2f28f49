package dev.lamina.internal.report;

import dev.lamina.annotations.Interpretation;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.keys.TextValues;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.text.HomeFolder;
import dev.lamina.internal.text.PlaceholderSyntax;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tree;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Warns of text that is taken as it stands, though its author seems to expect something of it. */
public final class TextAudit {
  private static final Pattern TEMPLATE = Pattern.compile("(?s)\\s*\\{\\{.*}}\\s*");
  private static final Pattern REFERENCE =
      Pattern.compile("(?<!\\\\)\\$(?:\\{[A-Za-z_][^}]*}|([A-Za-z_]\\w*))");

  private TextAudit() {}

  /** For a value that a getter reads as a string or path. */
  public static void text(Merged value, ScalarNode node, boolean isPath, List<Diagnostic> found) {
    if (value.interpretation() == Interpretation.STRING || isSingleQuotedLine(node)) {
      return;
    }
    boolean expands = value.resolution().settings().placeholders() != null;
    Input input = node.input();
    // With placeholders on, a .env file is looked at as a whole.
    if (!(expands && (input.kind().isExpandable() || input.isEnvFile()))
        && PlaceholderSyntax.isWhole(node.text())) {
      found.add(AuditMessages.notExpanded(value));
    } else if (TextValues.startsWithRemove(node)) {
      found.add(AuditMessages.removesFromText(value));
    } else if (Secrets.isDeclared(value) && isTemplate(node.text())) {
      found.add(AuditMessages.unrenderedSecret(value));
    } else if (isPath
        && value.interpretation() != Interpretation.PATH
        && HomeFolder.starts(value.text())) {
      found.add(AuditMessages.tilde(value));
    }
  }

  static boolean isTemplate(String text) {
    return TEMPLATE.matcher(text).matches();
  }

  /**
   * Other tools expand the values of a .env file, and this app expands those of its other files.
   */
  static void envFile(Merged root, Tree layer, List<Diagnostic> found) {
    List<Entry> lines = layer.variablesInUse();
    layer.passedOver().stream()
        .filter(line -> line.input().isEnvFile() && PlaceholderNames.include(root, line))
        .forEach(lines::add);
    Set<String> names = new HashSet<>();
    layer.variables().forEach(line -> names.add(line.input().spelling()));
    for (Entry line : lines) {
      if (line.input().isEnvFile()
          && line.value() instanceof ScalarNode value
          && refers(value, names)) {
        found.add(AuditMessages.notExpandedInEnvFile(line));
      }
    }
  }

  /** Without braces it may be a part of a password, unless the file has a variable of that name. */
  private static boolean refers(ScalarNode value, Set<String> names) {
    return !isSingleQuotedLine(value)
        && REFERENCE
            .matcher(value.source().text())
            .results()
            .anyMatch(
                reference -> reference.group(1) == null || names.contains(reference.group(1)));
  }

  private static boolean isSingleQuotedLine(ScalarNode value) {
    return value.input().isEnvFile() && value.source().text().startsWith("'");
  }
}
