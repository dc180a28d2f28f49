package dev.lamina.internal.format.document.cells;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceText;
import java.util.ArrayList;
import java.util.List;

/**
 * The YAML between two {@code ---} lines at the top of a text.
 *
 * @param text the YAML alone, empty if there is no front matter
 * @param source where that text came from
 */
public record FrontMatter(String text, SourceInfo source, List<Diagnostic> warnings) {
  /**
   * Finds a page's front matter.
   *
   * @throws ConfigException if it is never closed
   */
  public static FrontMatter of(String page, SourceInfo source) {
    int open = LineSteps.skipBlank(page, page.startsWith("\ufeff") ? 1 : 0);
    if (!opens(page, open)) {
      List<Diagnostic> warnings =
          LineSteps.at(page, open).equals("+++")
              ? List.of(DocumentMessages.tomlFrontMatter(source.slice(open, open + 3)))
              : List.of();
      return new FrontMatter("", source.slice(0, 0), warnings);
    }
    int start = LineSteps.next(page, open);
    int end = closingLine(page, start);
    if (end < 0) {
      throw new ConfigException(DocumentMessages.unclosed(source.slice(open, open + 3)));
    }
    return new FrontMatter(page.substring(start, end), source.slice(start, end), List.of());
  }

  /** Finds the front matter of a notebook or script, whose cells are not blank. */
  public static FrontMatter of(List<Cell> cells, String name) {
    SourceInfo nothing = new SourceInfo.FileSpan(new SourceText(name, ""), 0, 0);
    FrontMatter leading = new FrontMatter("", nothing, List.of());
    if (!cells.isEmpty() && cells.get(0).type() != Cell.Type.CODE) {
      leading = of(cells.get(0).text(), cells.get(0).source());
    }
    List<Diagnostic> warnings = new ArrayList<>(leading.warnings);
    boolean proseSeen = false;
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      if (i > 0 && mayBeMeantAsFrontMatter(cell.type(), proseSeen)) {
        warnIfFrontMatter(cell, warnings);
      }
      proseSeen |= cell.type() != Cell.Type.CODE;
    }
    return new FrontMatter(leading.text, leading.source, List.copyOf(warnings));
  }

  /** Once the prose has begun, a {@code ---} in Markdown is a rule. */
  static boolean mayBeMeantAsFrontMatter(Cell.Type type, boolean proseSeen) {
    return type == Cell.Type.RAW || (type == Cell.Type.MARKDOWN && !proseSeen);
  }

  private static void warnIfFrontMatter(Cell cell, List<Diagnostic> warnings) {
    String text = cell.text();
    int open = LineSteps.skipBlank(text, 0);
    int start = LineSteps.next(text, open);
    if (opens(text, open) && startsWithKey(text, start) && closingLine(text, start) >= 0) {
      warnings.add(DocumentMessages.notLeading(cell.source().slice(open, open + 3)));
    }
  }

  /**
   * Dashes and then a blank line are a rule to Pandoc, but front matter to Jekyll if keys follow.
   */
  private static boolean opens(String text, int line) {
    int next = LineSteps.next(text, line);
    return isFence(text, line, "---")
        && (!LineSteps.at(text, next).isEmpty() || startsWithKey(text, next));
  }

  private static int closingLine(String text, int from) {
    for (int line = from; line < text.length(); line = LineSteps.next(text, line)) {
      if (isClosing(text, line)) {
        return line;
      }
    }
    return -1;
  }

  static boolean isClosing(String text, int line) {
    return isFence(text, line, "---") || isFence(text, line, "...");
  }

  private static boolean isFence(String text, int line, String fence) {
    if (!text.startsWith(fence, line)) {
      return false;
    }
    String rest = LineSteps.at(text, line + fence.length());
    return rest.isEmpty() || (rest.charAt(0) != '#' && rest.stripLeading().startsWith("#"));
  }

  private static boolean startsWithKey(String text, int from) {
    for (int line = from; line < text.length(); line = LineSteps.next(text, line)) {
      String content = LineSteps.at(text, line).strip();
      if (!content.isEmpty() && !content.startsWith("#")) {
        return isKeyLine(content);
      }
    }
    return false;
  }

  /** Whether a stripped line starts with one word, or a quoted phrase, and a colon. */
  static boolean isKeyLine(String line) {
    int colon = (line + " ").indexOf(": ");
    return colon > 0
        && ("\"'".indexOf(line.charAt(0)) >= 0
            || line.substring(0, colon).strip().indexOf(' ') < 0);
  }
}
