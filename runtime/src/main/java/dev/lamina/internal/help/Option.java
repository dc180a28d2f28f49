package dev.lamina.internal.help;

import dev.lamina.internal.syntax.KeyNames;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One key as help lists it.
 *
 * @param path such as {@code databases.<key>.url}
 * @param label what stands for its value; empty for a boolean
 * @param notes its default and the like
 */
record Option(String path, String label, String description, List<String> notes) {
  /** Such as {@code DATABASES_<KEY>_URL}. */
  String variable() {
    return Stream.of(path.replace("[<n>]", ".<n>").split("(?=<)|(?<=>)", -1))
        .map(
            part ->
                part.startsWith("<") ? part.toUpperCase(Locale.ROOT) : KeyNames.environment(part))
        .collect(Collectors.joining());
  }
}
