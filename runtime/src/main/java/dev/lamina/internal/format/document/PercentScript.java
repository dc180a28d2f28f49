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

/** A script whose cells start at {@code # %%} lines, with prose in comments or triple quotes. */
final class PercentScript {
  private final SourceText file;
  private final String text;
  private final String language;
  private final List<Cell> cells = new ArrayList<>();

  PercentScript(SourceText file, String language) {
    this.file = file;
    this.text = file.text();
    this.language = language;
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
      line = header(header);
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
    int first = opensTripleQuotes(start) ? afterStrings(start) : start;
    for (int line = first; line < text.length(); line = Lines.next(text, line)) {
      String content = Lines.at(text, line);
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
    Script.addCell(Cell.Type.RAW, lines, "", cells);
    return line;
  }

  /** Reads up to the next marker or the limit, and returns where it stopped. */
  private int code(int start, int limit) {
    List<Span> lines = new ArrayList<>();
    int line = start;
    while (line < limit && marker(Lines.at(text, line)) == null) {
      for (int end = afterStrings(line); line < end; line = Lines.next(text, line)) {
        lines.add(Script.rest(file, line));
      }
    }
    Script.addCell(Cell.Type.CODE, lines, language, cells);
    return line;
  }

  /** The next line of code that does not start inside a triple-quoted string. R has none. */
  private int afterStrings(int line) {
    int i = line;
    while (!language.equals("r") && i < text.length() && "#\r\n".indexOf(text.charAt(i)) < 0) {
      char c = text.charAt(i);
      if (opensTripleQuotes(i)) {
        int close = closingQuotes(i, 3);
        i = (close < 0 ? i : close) + 3;
      } else if (c == '"' || c == '\'') {
        // In Julia a lone apostrophe transposes.
        i = Math.max(i, closingQuotes(i, 1)) + 1;
      } else {
        i += text.startsWith("\\\"", i) || text.startsWith("\\'", i) ? 2 : 1;
      }
    }
    return Lines.next(text, i);
  }

  private boolean opensTripleQuotes(int offset) {
    return text.startsWith("\"\"\"", offset) || text.startsWith("'''", offset);
  }

  /** Where a string's closing quotes start, or -1. A single quote has to close on its line. */
  private int closingQuotes(int open, int count) {
    for (int i = open + count; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
      if (text.regionMatches(i, text, open, count)) {
        return i;
      }
      if (count == 1 && Lines.isBreak(text.charAt(i))) {
        break;
      }
    }
    return -1;
  }

  private int prose(Cell.Type type, int start) {
    for (String prefix : List.of("", "r", "R", "md", "raw")) {
      int open = start + prefix.length();
      if (text.startsWith(prefix, start) && opensTripleQuotes(open)) {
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
    int close = closingQuotes(open, 3);
    if (close < 0) {
      throw new ConfigException(
          DocumentMessages.unclosedString(new FileSpan(file, open, open + 3)));
    }
    int start = Lines.at(text, open + 3).equals("\\") ? Lines.next(text, open) : open + 3;
    List<Span> lines = new ArrayList<>();
    for (int line = start; line < close; line = Lines.next(text, line)) {
      lines.add(new FileSpan(file, line, Math.min(close, Lines.next(text, line))));
    }
    Script.addCell(type, lines, "", cells);
    return Lines.next(text, close);
  }
}
