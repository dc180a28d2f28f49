package dev.lamina.internal.format.document;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.text.Lines;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceInfo.Span;
import dev.lamina.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A script whose cells start at {@code # %%} lines, with prose in comments or in triple quotes. */
final class PercentScript {
  private final SourceText file;
  private final String text;
  private final String language;
  private final CodeLines codeLines;
  private final List<Cell> cells = new ArrayList<>();

  PercentScript(SourceText file, String language) {
    this.file = file;
    this.text = file.text();
    this.language = language;
    this.codeLines = new CodeLines(text, language);
  }

  /** The type of the cell that a line starts, if it starts one. */
  static Cell.@Nullable Type marker(String line) {
    String stripped = line.stripLeading();
    String comment = stripped.startsWith("#") ? stripped.substring(1).stripLeading() : "";
    // "# %%time" is a commented cell magic, not a marker.
    if (!comment.startsWith("%%")
        || (comment.length() > 2 && Character.isLetter(comment.charAt(2)))) {
      return null;
    }
    if (comment.contains("[markdown]") || comment.contains("[md]")) {
      return Cell.Type.MARKDOWN;
    }
    return comment.contains("[raw]") ? Cell.Type.RAW : Cell.Type.CODE;
  }

  static boolean isHeaderFence(String line) {
    return line.equals("# ---") || line.equals("#---");
  }

  List<Cell> cells(int start) {
    int line = start;
    int header = findHeader(start);
    if (header >= 0) {
      while (line < header) {
        line = Lines.next(text, code(line, header));
      }
      line = text.startsWith("#=", header) ? blockComment(Cell.Type.RAW, header) : header(header);
    }
    line = code(line, text.length());
    while (line < text.length()) {
      Cell.Type type = Objects.requireNonNull(marker(Lines.at(text, line)));
      line = Lines.next(text, line);
      if (type != Cell.Type.CODE) {
        line = prose(type, Lines.skipBlank(text, line));
      }
      line = code(line, text.length());
    }
    return cells;
  }

  /**
   * Below other comments or a docstring, dashes may be a banner: there a key has to follow them.
   */
  private int findHeader(int start) {
    int first = codeLines.opensTripleQuotes(start) ? codeLines.next(start) : start;
    for (int line = first; line < text.length(); line = codeLines.next(line)) {
      String content = Lines.at(text, line);
      if (opensFrontMatterInComment(line)) {
        return line;
      }
      if (isHeaderFence(content)) {
        String next = Lines.at(text, Lines.next(text, line));
        boolean keyFollows =
            next.startsWith("#") && FrontMatter.isKeyLine(next.substring(1).strip());
        return line == start || keyFollows ? line : -1;
      }
      if (endsComments(content) && marker(content) != Cell.Type.CODE) {
        break;
      }
    }
    return -1;
  }

  private boolean opensFrontMatterInComment(int line) {
    int close = codeLines.closingOfComment(line);
    return close >= 0 && FrontMatter.opensWithKey(text.substring(line + 2, close).strip(), 0);
  }

  private static boolean endsComments(String line) {
    return !line.isEmpty() && (!line.startsWith("#") || marker(line) != null);
  }

  private int header(int start) {
    boolean padded = Script.padsPrefix(text, start + 1);
    List<Span> lines = new ArrayList<>();
    int line = start;
    boolean closed = false;
    while (!closed && line < text.length() && !endsComments(Lines.at(text, line))) {
      Span content = uncomment(line, padded);
      closed = line > start && FrontMatter.isClosing(text, content.start());
      lines.add(content);
      line = Lines.next(text, line);
    }
    Script.addCell(Cell.Type.RAW, JupytextHeader.strip(lines), "", cells);
    return line;
  }

  /** Reads up to the next marker or the limit, and returns where it stopped. */
  private int code(int start, int limit) {
    List<Span> lines = new ArrayList<>();
    int line = start;
    while (line < limit && marker(Lines.at(text, line)) == null) {
      for (int end = codeLines.next(line); line < end; line = Lines.next(text, line)) {
        lines.add(Script.rest(file, line));
      }
    }
    Script.addCell(Cell.Type.CODE, lines, language, cells);
    return line;
  }

  private int prose(Cell.Type type, int start) {
    if (codeLines.closingOfComment(start) >= 0) {
      return blockComment(type, start);
    }
    for (String prefix : List.of("", "r", "R", "md", "raw")) {
      int open = start + prefix.length();
      if (text.startsWith(prefix, start) && codeLines.opensTripleQuotes(open)) {
        return quoted(type, open);
      }
    }
    boolean padded = Script.padsPrefix(text, start + 1);
    List<Span> lines = new ArrayList<>();
    int line = start;
    for (;
        line < text.length() && marker(Lines.at(text, line)) == null;
        line = Lines.next(text, line)) {
      lines.add(uncomment(line, padded));
    }
    Script.addCell(type, lines, "", cells);
    return line;
  }

  private Span uncomment(int line, boolean padded) {
    return text.startsWith("#", line)
        ? Script.uncomment(file, line + 1, padded)
        : Script.rest(file, line);
  }

  /** The text is taken as it stands: a backslash only keeps a quote from closing it. */
  private int quoted(Cell.Type type, int open) {
    int close = codeLines.closingQuotes(open, 3);
    if (close < 0) {
      throw new ConfigException(
          DocumentMessages.unclosedString(new FileSpan(file, open, open + 3)));
    }
    int start = Lines.at(text, open + 3).equals("\\") ? Lines.next(text, open) : open + 3;
    return enclosed(type, start, close);
  }

  private int blockComment(Cell.Type type, int open) {
    int start = open + (text.startsWith("#= ", open) ? 3 : 2);
    return enclosed(type, start, codeLines.closingOfComment(open));
  }

  private int enclosed(Cell.Type type, int start, int close) {
    List<Span> lines = new ArrayList<>();
    for (int line = start; line < close; line = Lines.next(text, line)) {
      lines.add(new FileSpan(file, line, Math.min(close, Lines.next(text, line))));
    }
    Script.addCell(type, lines, "", cells);
    return Lines.next(text, close);
  }
}
