package dev.lamina.maven;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps secrets out of the report on a file that cannot be read. No schema has seen such a file, so
 * Lamina masks only keys that look secret. A build's log has more readers than an app's, so lines
 * at or under a key that is named like one of the schema's secrets are left out too.
 */
final class SecretLines {
  private static final Pattern SNIPPET =
      Pattern.compile("\n +\\|\n *(\\d+) \\|[^\n]*\n +\\|[^\n]*");

  private final Set<Type> seen = new HashSet<>();
  private final Set<String> getters = new HashSet<>();
  private final List<Pattern> keys;

  /** Takes a type that leads to the schema, such as {@code Binder<AppConfig>}. */
  SecretLines(Type schema) {
    visit(schema);
    keys = getters.stream().map(SecretLines::spellings).toList();
  }

  private void visit(Type type) {
    if (!seen.add(type)) {
      return;
    }
    if (type instanceof ParameterizedType generic) {
      Stream.of(generic.getActualTypeArguments()).forEach(this::visit);
      visit(generic.getRawType());
    } else if (type instanceof Class<?> section && isSection(section)) {
      if (section.isSealed()) {
        Stream.of(section.getPermittedSubclasses()).forEach(this::visit);
      }
      for (Method getter : section.getMethods()) {
        if (getter.getGenericReturnType().getTypeName().contains("dev.lamina.Secret<")) {
          getters.add(getter.getName().replaceFirst("^(get|is)(?=\\p{Lu})", ""));
        } else if (getter.getParameterCount() == 0) {
          visit(getter.getGenericReturnType());
        }
      }
    }
  }

  private static boolean isSection(Class<?> type) {
    return (type.isInterface() || type.isRecord())
        && !type.getName().startsWith("java.")
        && !type.getPackageName().equals("dev.lamina");
  }

  /** In any case, with or without separators between its words. */
  private static Pattern spellings(String getter) {
    return Pattern.compile(
        getter
            .codePoints()
            .filter(Character::isLetterOrDigit)
            .mapToObj(Character::toString)
            .collect(Collectors.joining("[-_.]?", "(?iu)(?<!\\p{L})", "(?!\\p{L})")));
  }

  /** The rendered report, without those of its snippets of this file that may show a secret. */
  String withhold(String report, String file) {
    List<String> lines = file.lines().toList();
    return SNIPPET
        .matcher(report)
        .replaceAll(
            snippet ->
                Matcher.quoteReplacement(
                    maySaySecret(lines, Integer.parseInt(snippet.group(1)) - 1)
                        ? PluginMessages.WITHHELD
                        : snippet.group()));
  }

  /** Looks at a line and at those that enclose it: by indentation, or as a TOML table's header. */
  private boolean maySaySecret(List<String> lines, int index) {
    int inner = Integer.MAX_VALUE;
    for (int i = Math.min(index, lines.size() - 1); i >= 0; i--) {
      String line = lines.get(i);
      String text = line.stripLeading();
      int depth = 2 * (line.length() - text.length()) + (text.startsWith("- ") ? 1 : 0);
      depth = line.startsWith("[") ? -1 : depth;
      if (depth < inner && (i == index || !(text.isEmpty() || text.startsWith("#")))) {
        if (keys.stream().anyMatch(key -> key.matcher(line).find())) {
          return true;
        }
        inner = depth;
      }
    }
    return false;
  }
}
