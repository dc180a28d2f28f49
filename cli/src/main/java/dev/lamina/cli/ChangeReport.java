package dev.lamina.cli;

import dev.lamina.internal.text.Escapes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes what {@code diff} found, for people or for programs. */
final class ChangeReport {
  private ChangeReport() {}

  static String text(List<Change> changes) {
    StringBuilder out = new StringBuilder();
    for (Change change : changes) {
      out.append(Escapes.visible(change.path())).append(' ').append(change.kind()).append('\n');
      change.from().ifPresent(side -> out.append("  - ").append(line(side)));
      change.to().ifPresent(side -> out.append("  + ").append(line(side)));
    }
    return out.toString();
  }

  private static String line(Change.Side side) {
    return Escapes.visible(side.json() + " from " + side.origin()) + "\n";
  }

  /** One array, with a line for each change. */
  static String json(List<Change> changes) {
    return changes.isEmpty()
        ? "[]\n"
        : changes.stream()
            .map(ChangeReport::object)
            .collect(Collectors.joining(",\n  ", "[\n  ", "\n]\n"));
  }

  private static String object(Change change) {
    return "{\"path\":%s,\"change\":\"%s\",\"from\":%s,\"to\":%s}"
        .formatted(
            Escapes.json(change.path()), change.kind(), object(change.from()), object(change.to()));
  }

  private static String object(Optional<Change.Side> side) {
    return side.map(
            it -> "{\"value\":" + it.json() + ",\"origin\":" + Escapes.json(it.origin()) + "}")
        .orElse("null");
  }
}
