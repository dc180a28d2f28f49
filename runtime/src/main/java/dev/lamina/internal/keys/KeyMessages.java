package dev.lamina.internal.keys;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.ScalarNode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The messages about keys that contradict each other. Each spells a key as its source does. */
final class KeyMessages {

  private KeyMessages() {}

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

  static Diagnostic emptyArgument(ScalarNode value) {
    return DiagnosticCode.INVALID_VALUE
        .error(
            Objects.requireNonNullElse(value.input().spelling(), "this argument")
                + " has an empty value",
            value.source())
        .withDetail("give it a value, or leave it out");
  }

  private static String name(Entry entry) {
    String spelling = entry.input().spelling();
    // The key of a flat entry may be only the rest of what was written.
    String written = entry.syntax().isFlat() ? entry.source().text() : "";
    return spelling != null ? spelling : Escapes.quote(written.isEmpty() ? entry.key() : written);
  }
}
