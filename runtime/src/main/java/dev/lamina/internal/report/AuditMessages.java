package dev.lamina.internal.report;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.keys.FieldIndex;
import dev.lamina.internal.keys.KeyHints;
import dev.lamina.internal.keys.KeyPath;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.text.Lookalikes;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import java.util.List;

/** What the audit says of keys. Each message spells a key as its source does. */
final class AuditMessages {
  private static final int MAX_LISTED = 12;

  private AuditMessages() {}

  static Diagnostic unknown(Merged section, SectionShape shape, Entry entry, boolean fatal) {
    String spelling = entry.input().spelling();
    String owner = section.parent() == null ? "the configuration" : section.path();
    String message =
        spelling != null
            ? spelling + " matches no key" + (section.parent() == null ? "" : " of " + owner)
            : owner + " has no key " + Escapes.quote(entry.key());
    Diagnostic problem =
        fatal
            ? DiagnosticCode.UNKNOWN_KEY.error(message, entry.source())
            : DiagnosticCode.UNKNOWN_KEY.warning(message, entry.source());
    problem = problem.withPath(KeyPath.append(section.path(), entry.key()));
    String lookalike = Lookalikes.hint(entry.key());
    problem = lookalike == null ? problem : problem.withDetail(lookalike);
    KeyHints.Meant meant = KeyHints.meant(shape, entry);
    if (meant != null
        && (entry.syntax() != Entry.Syntax.ENVIRONMENT || meant.shape().takesScalar())) {
      return problem.withDetail(
          "did you mean " + respell(entry, String.join(".", meant.steps())) + "?");
    }
    List<String> keys =
        shape.fields().stream()
            .filter(field -> field.deprecation() == null)
            .map(Field::key)
            .toList();
    return keys.isEmpty() ? problem : problem.withDetail("the keys here are " + list(keys));
  }

  static String list(List<String> names) {
    String shown = String.join(", ", names.subList(0, Math.min(MAX_LISTED, names.size())));
    return names.size() > MAX_LISTED
        ? shown + " and " + (names.size() - MAX_LISTED) + " more"
        : shown;
  }

  /** The entry's name with its last part, which is its key, put right. */
  private static String respell(Entry entry, String key) {
    String spelling = entry.input().spelling();
    if (spelling == null || !spelling.endsWith(entry.key())) {
      return Escapes.quote(key);
    }
    String kept = spelling.substring(0, spelling.length() - entry.key().length());
    return kept + (entry.syntax() == Entry.Syntax.ENVIRONMENT ? KeyNames.environment(key) : key);
  }

  static Diagnostic deprecated(Merged section, Field field, Entry entry, String head) {
    String path = KeyPath.append(section.path(), field.key());
    String spelling = entry.input().spelling();
    String note = field.deprecation();
    Diagnostic warning;
    if (FieldIndex.isOldName(field, head)) {
      String name = spelling != null ? spelling : KeyPath.append(section.path(), head);
      warning =
          DiagnosticCode.DEPRECATED_KEY
              .warning(name + " is an old name of " + path, entry.source())
              .withDetail(
                  "write "
                      + respell(
                          entry,
                          field.key()
                              + entry
                                  .key()
                                  .substring(Math.min(head.length(), entry.key().length())))
                      + " instead");
    } else {
      warning =
          DiagnosticCode.DEPRECATED_KEY.warning(
              (spelling != null ? spelling : path) + " is deprecated", entry.source());
    }
    return (note == null || note.isEmpty() ? warning : warning.withDetail(note)).withPath(path);
  }

  static Diagnostic bareNull(Merged value, NullNode bare, Node discarded) {
    boolean map = discarded instanceof MapNode;
    return DiagnosticCode.BARE_NULL
        .warning(
            value.path()
                + " is empty, which discards the "
                + (map ? "map" : "list")
                + " from "
                + discarded.source(),
            bare.source())
        .withPath(value.path())
        .withDetail("remove the key to keep what lower layers give, or write null to unset it");
  }
}
