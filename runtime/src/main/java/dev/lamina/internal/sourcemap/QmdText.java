package dev.lamina.internal.sourcemap;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.document.Cell;
import dev.lamina.internal.format.document.Prose;
import dev.lamina.source.SourceInfo.Span;
import java.util.ArrayList;
import java.util.List;

/** The cells of a notebook or script laid out as a Quarto page. */
final class QmdText {
  /** A span of the original, and the offset at which the page repeats it. */
  record Copy(int offset, Span original) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Copy> copies = new ArrayList<>();
  private String lineBreak = "\n";

  QmdText(List<Cell> cells, List<Diagnostic> warnings) {
    for (Cell cell : cells) {
      String content = cell.text();
      // At the very start of a file, U+FEFF would be taken for a byte-order mark.
      if (!text.isEmpty() || content.startsWith("\ufeff")) {
        text.append(lineBreak);
      }
      // Front matter in a raw cell is for no one output format, whatever the cell says.
      boolean frontMatter =
          cell.type() == Cell.Type.RAW
              && copies.isEmpty()
              && content.stripLeading().startsWith("---");
      if (cell.info().isEmpty() || frontMatter) {
        copy(cell);
        if (cell.type() == Cell.Type.MARKDOWN) {
          closeFence(cell, warnings);
        }
      } else {
        String fence = fence(content);
        String prefix = cell.type() == Cell.Type.RAW ? "{=" : "{";
        text.append(fence).append(prefix).append(cell.info()).append('}').append(lineBreak);
        copy(cell);
        text.append(fence).append(lineBreak);
      }
    }
  }

  String text() {
    return text.toString();
  }

  List<Copy> copies() {
    return copies;
  }

  /** In a notebook, a code block ends with its cell. In a page it would swallow the cells below. */
  private void closeFence(Cell cell, List<Diagnostic> warnings) {
    Prose prose = new Prose(cell.text());
    String fence = prose.missingFence();
    if (fence != null) {
      warnings.add(prose.unclosedFence(cell));
      text.append(fence).append(lineBreak);
    }
  }

  /** Ends on a line break. Added ones follow the original's, as LF after CR would make one CRLF. */
  private void copy(Cell cell) {
    String last = "";
    for (Span span : cell.spans()) {
      if (span.length() > 0) {
        copies.add(new Copy(text.length(), span));
        last = span.text();
        text.append(last);
        lineBreak =
            last.endsWith("\r\n")
                ? "\r\n"
                : last.endsWith("\r") ? "\r" : last.endsWith("\n") ? "\n" : lineBreak;
      }
    }
    if (!last.endsWith(lineBreak)) {
      text.append(lineBreak);
    }
  }

  /** Longer than any run of backticks in the code, so that none ends the block. */
  private static String fence(String code) {
    int longest = 2;
    int run = 0;
    for (int i = 0; i < code.length(); i++) {
      run = code.charAt(i) == '`' ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return "`".repeat(longest + 1);
  }
}
