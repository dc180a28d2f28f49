package dev.lamina.cli;

import dev.lamina.ConfigValue;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.keys.KeyPath;
import dev.lamina.internal.merge.Handle;
import dev.lamina.internal.merge.History;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.SectionValues;
import dev.lamina.internal.syntax.Suggestions;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.view.Visible;
import dev.lamina.source.SourceInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a path that there is something to say about from a mistyped one. */
final class KeyLookup {
  private KeyLookup() {}

  /**
   * The error for a path that neither a layer nor the schema has, or null if one of them has it.
   *
   * @throws IllegalArgumentException if the path is malformed
   */
  static @Nullable Diagnostic unknown(ConfigValue root, String path) {
    List<KeyPath.Step> steps = KeyPath.parse(path);
    Merged at = (Merged) ((Handle<?>) root).internals();
    for (int i = 0; i < steps.size(); i++) {
      if (Visible.isMasked(at, true)) {
        // Even whether it has a key is secret.
        return error(path, at.path() + " is a secret, and its inside is not shown");
      }
      if (!has(at, steps.get(i))) {
        List<KeyPath.Step> rest = steps.subList(i, steps.size());
        return at.shape().isPrefix()
            ? outsidePrefix(path, at, rest)
            : withHint(error(path, "the configuration has no key " + path), at, rest);
      }
      at = at.get(steps.get(i));
    }
    return null;
  }

  private static boolean has(Merged parent, KeyPath.Step step) {
    Merged child = parent.get(step);
    return child.winner() != null
        || (parent.section() != null
            && SectionValues.members(parent).stream()
                .anyMatch(known -> known.key().equals(child.key())))
        || !History.overridden(child).isEmpty();
  }

  /** A file may well have such a key, for another program. More often the prefix was left off. */
  private static Diagnostic outsidePrefix(String path, Merged parent, List<KeyPath.Step> rest) {
    Merged schema = parent;
    while (schema.shape().isPrefix()) {
      schema = SectionValues.members(schema).get(0);
    }
    Diagnostic error =
        error(path, path + " lies outside " + schema.path() + ", where the schema is bound");
    return has(schema, rest.get(0))
        ? suggest(error, schema.path(), rest)
        : withHint(error, parent, rest);
  }

  private static Diagnostic suggest(Diagnostic error, String start, List<KeyPath.Step> rest) {
    String path = start;
    for (KeyPath.Step step : rest) {
      path = KeyPath.append(path, step);
    }
    return error.withDetail("did you mean " + path + "?");
  }

  private static Diagnostic error(String path, String message) {
    return DiagnosticCode.UNKNOWN_KEY
        .error(message, new SourceInfo.Provenance(SourceInfo.Provenance.Kind.ARGUMENT, path))
        .withPath(path);
  }

  private static Diagnostic withHint(Diagnostic error, Merged parent, List<KeyPath.Step> rest) {
    String name = parent.parent() == null ? "the top level" : parent.path();
    if (parent.winner() instanceof ListNode) {
      int size = parent.items().size();
      return error.withDetail(
          name
              + (size == 0 ? " is an empty list" : " is a list, from [0] to [" + (size - 1) + "]"));
    }
    List<String> keys = SectionValues.members(parent).stream().map(Merged::key).toList();
    if (keys.isEmpty()) {
      return error.withDetail(name + " has no keys");
    }
    // A key with dots in it, typed without its quotes, has come apart into several steps.
    for (int taken = rest.size(); taken > 0; taken--) {
      String typed =
          String.join(".", rest.subList(0, taken).stream().map(String::valueOf).toList());
      String meant = Suggestions.closest(typed, keys);
      if (meant != null && (taken == 1 || meant.contains("."))) {
        return suggest(
            error, KeyPath.append(parent.path(), meant), rest.subList(taken, rest.size()));
      }
    }
    List<String> first = keys.subList(0, Math.min(keys.size(), 12));
    return error.withDetail(
        name + " has " + String.join(", ", first) + (first.size() < keys.size() ? ", ..." : ""));
  }
}
