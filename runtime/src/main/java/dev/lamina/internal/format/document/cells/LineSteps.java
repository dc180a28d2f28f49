package dev.lamina.internal.format.document.cells;

import dev.lamina.internal.text.Lines;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceInfo.Span;
import dev.lamina.source.SourceText;
import java.util.List;

/** Steps through text by lines, which LF, CRLF and CR each end. */
final class LineSteps {
  private LineSteps() {}

  /** The offset at which the next line starts, or the text's end. */
  static int next(String text, int offset) {
    int end = Lines.end(text, offset);
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  /** The line at an offset, without its line break or the white space before that. */
  static String at(String text, int offset) {
    return text.substring(offset, Lines.end(text, offset)).stripTrailing();
  }

  /** The start of the first line, from this one on, that is not blank; or the text's end. */
  static int skipBlank(String text, int offset) {
    int i = offset;
    while (i < text.length() && at(text, i).isEmpty()) {
      i = next(text, i);
    }
    return i;
  }

  /** From an offset to the end of its line, with the line break. */
  static Span rest(SourceText file, int offset) {
    return new FileSpan(file, offset, next(file.text(), offset));
  }

  /** A script's lines as a cell, less the blank ones at either end. Nothing, if all are blank. */
  static void addCell(Cell.Type type, List<Span> lines, String info, List<Cell> into) {
    int from = 0;
    int to = lines.size();
    while (from < to && lines.get(from).text().isBlank()) {
      from++;
    }
    while (from < to && lines.get(to - 1).text().isBlank()) {
      to--;
    }
    if (from < to) {
      into.add(new Cell(type, List.copyOf(lines.subList(from, to)), info));
    }
  }
}
