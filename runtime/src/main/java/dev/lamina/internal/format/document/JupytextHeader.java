package dev.lamina.internal.format.document;

import dev.lamina.internal.text.Lines;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Jupytext writes a notebook's metadata as a {@code jupyter:} block among the keys of its front
 * matter. Without that block, the text reads as the notebook does. Quarto's {@code jupyter:
 * python3} is no block, and stays.
 */
public final class JupytextHeader {
  private JupytextHeader() {}

  /** A page's front matter without the block. */
  public static FrontMatter strip(FrontMatter matter) {
    String text = matter.text();
    int start = blockStart(text);
    int end = blockEnd(text, start);
    if (!isSigned(text.substring(start, end))) {
      return matter;
    }
    SourceInfo source = matter.source();
    return new FrontMatter(
        text.substring(0, start) + text.substring(end),
        new SourceInfo.Concat(List.of(source.slice(0, start), source.slice(end, text.length()))),
        matter.warnings());
  }

  /** Whether a text names Jupytext as a key. People write {@code jupyter:} blocks too. */
  static boolean isSigned(String text) {
    return text.contains(" jupytext:");
  }

  /** A cell's lines without the block, and without the front matter if that held nothing else. */
  static List<Span> strip(List<Span> lines) {
    String text = new Cell(Cell.Type.RAW, lines, "").text();
    int keys = Lines.next(text, 0);
    int close = text.startsWith("---") ? FrontMatter.closingLine(text, keys) : -1;
    int start = blockStart(text);
    if (start >= close) {
      return lines;
    }
    int end = blockEnd(text, start);
    if (start == keys && end == close) {
      start = 0;
      end = Lines.next(text, close);
    }
    List<Span> kept = new ArrayList<>();
    int offset = 0;
    for (Span line : lines) {
      if (offset < start || offset >= end) {
        kept.add(line);
      }
      offset += line.length();
    }
    return kept;
  }

  private static int blockStart(String text) {
    int line = 0;
    while (line < text.length() && !Lines.at(text, line).equals("jupyter:")) {
      line = Lines.next(text, line);
    }
    return line;
  }

  private static int blockEnd(String text, int start) {
    int line = Lines.next(text, start);
    while (line < text.length() && text.charAt(line) <= ' ') {
      line = Lines.next(text, line);
    }
    return line;
  }
}
