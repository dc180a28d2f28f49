package dev.lamina.internal.format.document;

import dev.lamina.internal.text.Lines;
import dev.lamina.source.SourceInfo.Span;
import dev.lamina.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An R script in knitr's spin form: {@code #'} lines are prose, and the rest is code. */
final class SpinScript {
  private final SourceText file;
  private final String text;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Span> lines = new ArrayList<>();
  private Cell.Type type = Cell.Type.CODE;
  private String options = "";
  private boolean padded;

  SpinScript(SourceText file) {
    this.file = file;
    this.text = file.text();
  }

  /** The length of a line's {@code #'} or {@code ##'}, or 0. */
  static int prefixLength(String line) {
    int hashes = skip(line, "#");
    return hashes > 0 && line.startsWith("'", hashes) ? hashes + 1 : 0;
  }

  List<Cell> cells(int start) {
    int lastCommentEnd = lastCommentEnd();
    boolean inComment = false;
    String previous = "";
    CodeLines code = new CodeLines(text, "r");
    int nextCode = start;
    for (int line = start; line < text.length(); line = Lines.next(text, line)) {
      String content = Lines.at(text, line);
      if (line < nextCode) {
        lines.add(Script.rest(file, line));
        continue;
      }
      inComment |= line <= lastCommentEnd && content.startsWith("/*", skip(content, "# "));
      if (inComment) {
        inComment = !content.endsWith("*/");
      } else {
        add(line, content, previous);
        nextCode = code.next(line);
      }
      previous = content;
    }
    begin(Cell.Type.CODE, "");
    return cells;
  }

  /** knitr leaves C-style comments out of the page. One that never ends is no such comment. */
  private int lastCommentEnd() {
    int end = text.lastIndexOf("*/");
    while (end >= 0 && !Lines.at(text, end).equals("*/")) {
      end = text.lastIndexOf("*/", end - 1);
    }
    return end;
  }

  private void add(int line, String content, String previous) {
    int prefix = prefixLength(content);
    String header = chunkOptions(content);
    if (prefix > 0) {
      if (type != Cell.Type.MARKDOWN) {
        begin(Cell.Type.MARKDOWN, "");
        padded = Script.padsPrefix(text, line + prefix);
      }
      lines.add(Script.uncomment(file, line + prefix, padded));
    } else if (header != null) {
      begin(Cell.Type.CODE, header);
    } else {
      boolean startsOptions =
          content.startsWith("#|") && !previous.startsWith("#|") && !lines.isEmpty();
      if (startsOptions || (type != Cell.Type.CODE && !content.isEmpty())) {
        begin(Cell.Type.CODE, "");
      }
      lines.add(Script.rest(file, line));
    }
  }

  /** The label and options of a line such as {@code #+ plot, echo=FALSE}; else null. */
  private static @Nullable String chunkOptions(String line) {
    int hashes = skip(line, "#");
    String rest = line.substring(hashes);
    boolean header =
        rest.startsWith("+")
            || rest.startsWith("- ")
            || rest.startsWith(" ----")
            || PercentScript.marker(line) != null;
    if (hashes == 0 || !header) {
      return null;
    }
    int start = skip(rest, "+-% ");
    int end = rest.length();
    while (end > start && (rest.charAt(end - 1) == '-' || rest.charAt(end - 1) == ' ')) {
      end--;
    }
    return rest.substring(start, end);
  }

  private void begin(Cell.Type next, String nextOptions) {
    String info = type != Cell.Type.CODE ? "" : options.isEmpty() ? "r" : "r " + options;
    boolean isHeader =
        type == Cell.Type.MARKDOWN && JupytextHeader.isSigned(new Cell(type, lines, "").text());
    Script.addCell(type, isHeader ? JupytextHeader.strip(lines) : lines, info, cells);
    lines.clear();
    type = next;
    options = nextOptions;
  }

  private static int skip(String line, String chars) {
    int i = 0;
    while (i < line.length() && chars.indexOf(line.charAt(i)) >= 0) {
      i++;
    }
    return i;
  }
}
