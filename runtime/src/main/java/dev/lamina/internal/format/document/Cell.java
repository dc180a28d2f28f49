package dev.lamina.internal.format.document;

import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.Span;
import java.util.List;

/**
 * A run of prose or code, without the comment prefixes or JSON escapes that wrapped it.
 *
 * @param spans its text: one span for each line of a script, or one for a whole notebook cell
 * @param info for code, its language and options; for a raw cell, its output format or nothing
 */
public record Cell(Type type, List<Span> spans, String info) {
  public enum Type {
    MARKDOWN,
    RAW,
    CODE
  }

  /** Where the text of a cell that is not empty came from. */
  public SourceInfo source() {
    return spans.size() == 1 ? spans.get(0) : new SourceInfo.Concat(spans);
  }

  public String text() {
    return spans.isEmpty() ? "" : source().text();
  }
}
