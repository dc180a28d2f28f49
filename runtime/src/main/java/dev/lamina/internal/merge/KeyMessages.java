package dev.lamina.internal.merge;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.text.Lookalikes;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import java.util.List;
import java.util.Locale;

/** The messages about keys. Each spells a key as its source does. */
final class KeyMessages {
  private static final int MAX_LISTED = 12;

  private KeyMessages() {}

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

  static Diagnostic setTwice(Entry first, Entry second) {
    String message =
        name(first).equals(name(second))
            ? name(second) + " is set twice"
            : name(second) + " and " + name(first) + " set the same key in one layer";
    return DiagnosticCode.DUPLICATE_KEY
        .error(message, second.source())
        .withRelated("also set here", first.source())
        .withDetail("keep one of them");
  }

  static Diagnostic ambiguous(Entry entry, List<KeySplit> splits) {
    List<String> meanings =
        splits.stream()
            .map(
                split ->
                    (split.head() + (split.rest() == null ? "" : "." + split.rest()))
                        .toLowerCase(Locale.ROOT)
                        .replace('_', '-'))
            .toList();
    return DiagnosticCode.AMBIGUOUS_KEY
        .error(name(entry) + " could mean " + String.join(" or ", meanings), entry.source())
        .withDetail("put __ between the levels, and leave out the _ inside a key");
  }

  static Diagnostic matchesSeveral(Entry entry, List<String> keys) {
    List<String> quoted = keys.stream().map(Escapes::quote).toList();
    return DiagnosticCode.AMBIGUOUS_KEY
        .error(name(entry) + " could mean the key " + String.join(" or ", quoted), entry.source())
        .withDetail("set it in a file or an argument, where keys are exact");
  }

  static Diagnostic indexTooHigh(Merged list, int index, int size, Node item) {
    return DiagnosticCode.INVALID_INDEX
        .error(list.path() + " has no item " + index, item.source())
        .withDetail(
            (size == 0 ? "no lower layer gives it items" : "its last item is " + (size - 1))
                + ", and index "
                + size
                + " adds one");
  }

  static Diagnostic tooDeep(Merged value, Node node) {
    return Bounds.exceeded(
        "with dotted keys and shorthands spelled out, the nesting depth is more than "
            + value.context().settings().bounds().depth(),
        "withMaxDepth",
        node.source());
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

  private static String name(Entry entry) {
    String spelling = entry.input().spelling();
    // The key of a flat entry may be only the rest of what was written.
    String written = entry.syntax().isFlat() ? entry.source().text() : "";
    return spelling != null ? spelling : Escapes.quote(written.isEmpty() ? entry.key() : written);
  }
}
