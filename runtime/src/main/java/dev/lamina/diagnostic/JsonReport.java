package dev.lamina.diagnostic;

import dev.lamina.internal.text.Escapes;
import dev.lamina.source.Location;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes a diagnostic as one line of JSON. */
final class JsonReport {
  private JsonReport() {}

  static String render(Diagnostic diagnostic) {
    StringJoiner details = new StringJoiner(",", "[", "]");
    for (Diagnostic.Related related : diagnostic.related()) {
      details.add(Escapes.json(related.source() + ": " + related.label()));
    }
    diagnostic.details().forEach(detail -> details.add(Escapes.json(detail)));
    return "{\"severity\":"
        + Escapes.json(diagnostic.severity().name().toLowerCase(Locale.ROOT))
        + ",\"code\":"
        + Escapes.json(diagnostic.code())
        + ",\"message\":"
        + Escapes.json(diagnostic.message())
        + ",\"path\":"
        + (diagnostic.path().isEmpty() ? "null" : Escapes.json(diagnostic.path()))
        + ",\"details\":"
        + details
        + ",\"location\":"
        + diagnostic.source().location().map(JsonReport::location).orElse("null")
        + ",\"source\":"
        + Escapes.json(diagnostic.source().toString())
        + "}";
  }

  private static String location(Location at) {
    return "{\"file\":"
        + Escapes.json(at.file())
        + ",\"type\":"
        + (at.cell().isPresent() ? "\"notebook_cell\"" : "\"text\"")
        + ",\"line\":"
        + at.line()
        + ",\"column\":"
        + at.column()
        + at.cell().map(JsonReport::cell).orElse("")
        + "}";
  }

  private static String cell(Location.Cell cell) {
    return ",\"cell\":{\"index\":"
        + cell.index()
        + ",\"id\":"
        + cell.id().map(Escapes::json).orElse("null")
        + ",\"type\":"
        + Escapes.json(cell.type())
        + "}";
  }
}
