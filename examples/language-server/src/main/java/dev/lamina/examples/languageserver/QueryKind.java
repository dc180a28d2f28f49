package dev.lamina.examples.languageserver;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** What a Tree-sitter query is for. */
enum QueryKind {
  HIGHLIGHTS,
  LOCALS,
  INJECTIONS;

  /** The first kind that the file's own name contains. Its folders do not count. */
  static QueryKind ofFile(Path file) {
    String name = String.valueOf(file.getFileName());
    return Stream.of(values())
        .filter(kind -> name.contains(kind.label()))
        .findFirst()
        .orElse(HIGHLIGHTS);
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
