package dev.lamina.cli;

import dev.lamina.ConfigValue;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.keys.KeyPath;
import dev.lamina.internal.merge.Handle;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.SectionValues;
import dev.lamina.internal.reload.Differences;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.secret.text.Credentials;
import dev.lamina.internal.secret.text.SecretNames;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.view.JsonOutput;
import dev.lamina.internal.view.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A key whose value differs between two configurations. A side is empty if nothing wrote it. */
record Change(String path, Optional<Side> from, Optional<Side> to) {
  /**
   * What one side has.
   *
   * @param json with secrets masked
   * @param isSet false for a null
   */
  record Side(String json, String origin, boolean isSet) {}

  /** What counts as a change is what live reload takes for one, apart from the order of keys. */
  static List<Change> between(ConfigValue from, ConfigValue to) {
    List<Change> changes = new ArrayList<>();
    for (String path : Differences.between(merged(from), merged(to)).keySet()) {
      Merged before = at(from, path);
      Merged after = at(to, path);
      // What stands in a secret's place on the other side is likely to be one too.
      boolean secret = isSecret(before) || isSecret(after);
      boolean onlyReordered = isMap(before) && isMap(after) && !Secrets.isDeclared(after);
      if (!onlyReordered && (before.isSet() || after.isSet())) {
        changes.add(new Change(path, side(before, secret), side(after, secret)));
      }
    }
    return changes;
  }

  /** Added, removed or changed. */
  String kind() {
    if (from.filter(Side::isSet).isEmpty()) {
      return "added";
    }
    return to.filter(Side::isSet).isEmpty() ? "removed" : "changed";
  }

  private static Merged merged(ConfigValue value) {
    return (Merged) ((Handle<?>) value).internals();
  }

  private static Merged at(ConfigValue root, String path) {
    Merged value = merged(root);
    for (KeyPath.Step step : KeyPath.parse(path)) {
      value = SectionValues.orDefault(value.get(step));
    }
    return value;
  }

  private static boolean isMap(Merged value) {
    return value.winner() instanceof MapNode;
  }

  private static boolean isSecret(Merged value) {
    return value.isSet() && Secrets.hides(value);
  }

  private static Optional<Side> side(Merged value, boolean secret) {
    return Optional.ofNullable(value.winner())
        .map(
            top ->
                new Side(
                    secret && value.isSet() ? Escapes.json(SecretNames.MASK) : json(value),
                    top.source().toString(),
                    value.isSet()));
  }

  private static String json(Merged value) {
    try {
      return JsonOutput.forLogs(value);
    } catch (ConfigException unresolved) {
      return asWritten(value);
    }
  }

  /** Under {@code --partial}, a placeholder that names nothing is shown as it stands. */
  private static String asWritten(Merged value) {
    if (value.winner() instanceof ListNode) {
      return value.items().stream().map(Change::json).collect(Collectors.joining(",", "[", "]"));
    }
    if (value.winner() instanceof ScalarNode scalar) {
      return Escapes.json(isSecret(value) ? SecretNames.MASK : Credentials.mask(scalar.text()));
    }
    return Visible.entries(value).entrySet().stream()
        .map(entry -> Escapes.json(entry.getKey()) + ":" + json(entry.getValue()))
        .collect(Collectors.joining(",", "{", "}"));
  }
}
