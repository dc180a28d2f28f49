package dev.lamina.internal.report;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.keys.FieldIndex;
import dev.lamina.internal.keys.FieldMatch;
import dev.lamina.internal.keys.KeyHints;
import dev.lamina.internal.keys.KeyPath;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.Removal;
import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.secret.text.Credentials;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.internal.syntax.Suggestions;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.text.Lookalikes;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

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
    String home = whereItBelongs(section, entry);
    problem = home == null ? problem : problem.withDetail(home);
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
    return keys.isEmpty() || home != null
        ? problem
        : problem.withDetail("the keys here are " + list(keys));
  }

  /** A key at the wrong depth is most often a slip of indentation, or a section left out. */
  private static @Nullable String whereItBelongs(Merged section, Entry entry) {
    String file =
        entry.key().substring(0, Math.max(0, entry.key().length() - Input.FILE_SUFFIX.length()));
    if (entry.mayNameAFile()
        && FieldMatch.of(
                    Objects.requireNonNull(section.section()),
                    entry.as(file, entry.syntax(), entry.value()))
                .target()
            != null) {
      return "only a secret can be read from the file that such a variable names";
    }
    List<String> homes = KeyHints.homes(section.resolution().shape(), section.section(), entry);
    if (homes.isEmpty()) {
      return null;
    }
    if (entry.input().spelling() != null && section.isTop() && !homes.get(0).contains("<")) {
      String below =
          homes.get(0).substring(section.parent() == null ? 0 : section.path().length() + 1);
      return "did you mean " + respell(entry, below + "." + entry.key()) + "?";
    }
    return "it belongs "
        + homes.stream()
            .limit(3)
            .map(home -> home.isEmpty() ? "at the top level" : "under " + home)
            .collect(Collectors.joining(", or "));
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

  static Diagnostic emptyList(Merged value, ListNode list) {
    boolean onKey =
        list.input().kind() == Input.Kind.PROPERTIES
            || list.input().layer().matches("(?i).*\\.(toml|jsonc?|conf|hocon)");
    return DiagnosticCode.EMPTY_LIST
        .warning(
            value.path() + " is an empty list, which changes nothing, since lists concatenate",
            list.source())
        .withPath(value.path())
        .withDetail(
            "to clear the list, write !prefer []"
                + (onKey
                    ? "; in this format that is "
                        + Escapes.quote(value.key() + "!prefer")
                        + " as the key"
                    : ""));
  }

  static Diagnostic bracketedKey(Merged map, Entry entry) {
    String key = entry.key();
    return DiagnosticCode.SYNTAX
        .warning("the brackets are part of this key of " + map.path(), entry.source())
        .withPath(KeyPath.append(map.path(), key))
        .withDetail("a map's key may hold dots and slashes as it is, so leave the brackets out");
  }

  static Diagnostic argumentWithoutDashes(Entry word, String key) {
    return DiagnosticCode.NEAR_MISS
        .warning(
            word.input().spelling() + " sets nothing, since it does not start with two dashes",
            word.source())
        .withDetail(
            "write --"
                + key
                + (Objects.requireNonNull(word.input().spelling()).startsWith("-D")
                    ? "; a system property goes before the name of the class or jar"
                    : ""));
  }

  static Diagnostic variableWithoutPrefix(Entry line) {
    return DiagnosticCode.NEAR_MISS
        .warning(
            line.key() + " sets nothing, since it lacks the prefix of this file's variables",
            line.source())
        .withDetail("write " + line.input().whole().spelling() + line.key())
        .withSecrets(List.of(line.value().source()));
  }

  static Diagnostic notExpandedInEnvFile(Entry line) {
    return DiagnosticCode.UNEXPANDED_TEXT
        .warning(
            line.input().spelling()
                + " refers to another variable, but the values of a .env file are not expanded",
            line.source())
        .withDetail("write the value out, or put it in single quotes if it is meant as it stands")
        .withSecrets(List.of(line.value().source()));
  }

  static Diagnostic notExpanded(Merged value) {
    return isExpandable(value)
        ? asItStands(
            value,
            "is a placeholder, but this app does not expand them",
            "write the value itself, or have the app call placeholders()")
        : asItStands(
            value,
            "is a placeholder, but those in variables, arguments and mounted files are not expanded",
            "write the value itself");
  }

  static Diagnostic removesFromText(Merged value) {
    return asItStands(
        value,
        "is no list, so its !remove is read as text",
        "to unset the key, write null in a file");
  }

  static Diagnostic unrenderedSecret(Merged value) {
    return asItStands(
        value,
        "looks like a template that was not rendered",
        "render the file before the app reads it");
  }

  static Diagnostic tilde(Merged value) {
    return asItStands(
        value,
        "starts with ~, which is read as a folder of that name",
        isExpandable(value)
            ? "write the whole path, or tag it !path to have ~ mean the home folder"
            : "write the whole path");
  }

  /** Such a source takes tags too. */
  private static boolean isExpandable(Merged value) {
    return Objects.requireNonNull(value.winner()).input().kind().isExpandable();
  }

  private static Diagnostic asItStands(Merged value, String fault, String cure) {
    Node written = Objects.requireNonNull(value.winner());
    return DiagnosticCode.UNEXPANDED_TEXT
        .warning(ValueMessages.name(value) + " " + fault, written.source())
        .withPath(value.path())
        .withDetail(
            cure + (isExpandable(value) ? "; !str says that it is meant as it stands" : ""));
  }

  static Diagnostic nothingToRemove(Merged list, Removal removal) {
    Merged item = removal.item();
    boolean shown = item.winner() instanceof ScalarNode && !Secrets.hides(item);
    Node written =
        item.winner() != null ? item.winner() : Objects.requireNonNull(item.parent()).winner();
    Diagnostic warning =
        DiagnosticCode.NOTHING_TO_REMOVE
            .warning(
                (shown ? Escapes.quote(Credentials.mask(item.text())) : "this item")
                    + " is not among the inherited items of "
                    + list.path()
                    + ", so it cannot be removed",
                Objects.requireNonNull(written).source())
            .withPath(list.path());
    List<String> names =
        removal.candidates().stream()
            .map(candidate -> Removal.nameOf(list, candidate))
            .filter(name -> name.winner() instanceof ScalarNode && !Secrets.hides(name))
            .map(
                name ->
                    Credentials.mask(((ScalarNode) Objects.requireNonNull(name.winner())).text()))
            .toList();
    String meant = shown ? Suggestions.closest(item.text(), names) : null;
    if (meant != null) {
      return warning.withDetail("did you mean " + Escapes.quote(meant) + "?");
    }
    return removal.candidates().isEmpty()
        ? warning.withDetail("it inherits no items here")
        : names.isEmpty() ? warning : warning.withDetail("the inherited items are " + list(names));
  }
}
