package dev.lamina.diagnostic;

import dev.lamina.internal.secret.text.SecretKeys;
import dev.lamina.internal.text.Escapes;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.Span;
import java.util.List;
import java.util.Locale;

/** Lays a diagnostic out for a terminal. */
final class TextReport {
  private final Diagnostic diagnostic;
  private final SecretKeys keys;
  private final StringBuilder out = new StringBuilder();
  private final String gutter;

  private TextReport(Diagnostic diagnostic, SecretKeys keys) {
    this.keys = keys;
    this.diagnostic = diagnostic;
    int width = digits(diagnostic.source());
    for (Diagnostic.Related related : diagnostic.related()) {
      width = Math.max(width, digits(related.source()));
    }
    this.gutter = " ".repeat(width);
  }

  static String render(Diagnostic diagnostic, SecretKeys keys) {
    return new TextReport(diagnostic, keys).render();
  }

  private String render() {
    out.append(diagnostic.severity().name().toLowerCase(Locale.ROOT))
        .append(Escapes.visible("[" + diagnostic.code() + "]: " + diagnostic.message()));
    place("--> ", diagnostic.source(), "");
    for (Diagnostic.Related related : diagnostic.related()) {
      place("::: ", related.source(), " " + Escapes.visible(related.label()));
    }
    for (String detail : diagnostic.details()) {
      line(" = ").append(Escapes.visible(detail));
    }
    return out.toString();
  }

  private void place(String arrow, SourceInfo source, String label) {
    line(arrow).append(Escapes.visible(source.toString()));
    List<Span> spans = source.spans();
    if (spans.isEmpty()) {
      out.append(label.isEmpty() ? "" : ":" + label);
      return;
    }
    Snippet snippet = Snippet.of(spans.get(0), diagnostic, keys);
    String number = Integer.toString(snippet.line());
    line(" |");
    out.append('\n').append(gutter.substring(number.length())).append(number).append(" |");
    out.append(snippet.text().isEmpty() ? "" : " " + snippet.text());
    line(" | ")
        .append(" ".repeat(snippet.caretStart()))
        .append("^".repeat(snippet.caretWidth()))
        .append(label);
  }

  private StringBuilder line(String start) {
    return out.append('\n').append(gutter).append(start);
  }

  private static int digits(SourceInfo source) {
    return source.location().map(at -> Integer.toString(at.line()).length()).orElse(1);
  }
}
