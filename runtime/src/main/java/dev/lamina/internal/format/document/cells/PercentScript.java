package dev.lamina.internal.format.document.cells;

import dev.lamina.diagnostic.ConfigException;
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
        line = LineSteps.next(text, code(line, header));
      }
      line = header(header);
    }
    line = code(line, text.length());
    while (line < text.length()) {
      Cell.Type type = Objects.requireNonNull(marker(LineSteps.at(text, line)));
      line = LineSteps.next(text, line);
      if (type != Cell.Type.CODE) {
        line = prose(type, LineSteps.skipBlank(text, line));
      }
      line = code(line, text.length());
    }
    return cells;
  }

  /** Below other comments, dashes may be a banner: there a key has to follow them. */
  private int findHeader(int start) {
    for (int line = start; line < text.length(); line = LineSteps.next(text, line)) {
      String content = LineSteps.at(text, line);
      if (isHeaderFence(content)) {
        String next = LineSteps.at(text, LineSteps.next(text, line));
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
    while (!closed && line < text.length() && !endsComments(LineSteps.at(text, line))) {
      Span content = uncomment(line, padded);
      closed = line > start && FrontMatter.isClosing(text, content.start());
      lines.add(content);
      line = LineSteps.next(text, line);
    }
    LineSteps.addCell(Cell.Type.RAW, lines, "", cells);
    return line;
  }

  /** Reads up to the next marker or the limit, and returns where it stopped. */
  private int code(int start, int limit) {
    List<Span> lines = new ArrayList<>();
    int line = start;
    for (;
        line < limit && marker(LineSteps.at(text, line)) == null;
        line = LineSteps.next(text, line)) {
      lines.add(LineSteps.rest(file, line));
    }
    LineSteps.addCell(Cell.Type.CODE, lines, language, cells);
    return line;
  }

  private int prose(Cell.Type type, int start) {
    for (String prefix : List.of("", "r", "R", "md", "raw")) {
      int open = start + prefix.length();
      if (text.startsWith(prefix, start)
          && (text.startsWith("\"\"\"", open) || text.startsWith("'''", open))) {
        return quoted(type, open);
      }
    }
    boolean padded = Script.padsPrefix(text, start + 1);
    List<Span> lines = new ArrayList<>();
    int line = start;
    for (;
        line < text.length() && marker(LineSteps.at(text, line)) == null;
        line = LineSteps.next(text, line)) {
      lines.add(uncomment(line, padded));
    }
    LineSteps.addCell(type, lines, "", cells);
    return line;
  }

  private Span uncomment(int line, boolean padded) {
    return text.startsWith("#", line)
        ? Script.uncomment(file, line + 1, padded)
        : LineSteps.rest(file, line);
  }

  /** The text is taken as it stands: a backslash only keeps a quote from closing it. */
  private int quoted(Cell.Type type, int open) {
    String quotes = text.substring(open, open + 3);
    int close = open + 3;
    while (!text.startsWith(quotes, close)) {
      if (close >= text.length()) {
        throw new ConfigException(
            DocumentMessages.unclosedString(new FileSpan(file, open, open + 3)));
      }
      close += text.charAt(close) == '\\' ? 2 : 1;
    }
    int start = LineSteps.at(text, open + 3).equals("\\") ? LineSteps.next(text, open) : open + 3;
    List<Span> lines = new ArrayList<>();
    for (int line = start; line < close; line = LineSteps.next(text, line)) {
      lines.add(new FileSpan(file, line, Math.min(close, LineSteps.next(text, line))));
    }
    LineSteps.addCell(type, lines, "", cells);
    return LineSteps.next(text, close);
  }
}
