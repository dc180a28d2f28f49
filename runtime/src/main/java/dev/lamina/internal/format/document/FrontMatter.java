package dev.lamina.internal.format.document;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.StrayLines;
import dev.lamina.internal.text.Lines;
import dev.lamina.internal.text.Lookalikes;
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
    int open = Lines.skipBlank(page, page.startsWith("\ufeff") ? 1 : 0);
    if (page.startsWith("<<<<<<<", open)) {
      refuseConflict(page, source);
    }
    if (!opens(page, open)) {
      return new FrontMatter("", source.slice(0, 0), nearMiss(page, open, source));
    }
    int start = Lines.next(page, open);
    int end = closingLine(page, start);
    if (end < 0) {
      refuseConflict(page, source);
      throw new ConfigException(DocumentMessages.unclosed(source.slice(open, open + 3)));
    }
    return new FrontMatter(page.substring(start, end), source.slice(start, end), List.of());
  }

  /** A warning, if the top of a page was meant as front matter but is none. */
  private static List<Diagnostic> nearMiss(String page, int top, SourceInfo source) {
    String line = Lines.at(page, top);
    if (line.equals("+++")) {
      return List.of(DocumentMessages.tomlFrontMatter(source.slice(top, top + 3)));
    }
    if (looksLikeFence(line) && startsWithKey(page, Lines.next(page, top))) {
      return List.of(DocumentMessages.falseFence(source.slice(top, top + line.length())));
    }
    if ((line.startsWith("```") || line.startsWith("~~~"))
        && isBlockOfKeys(page, Lines.next(page, top))) {
      return List.of(DocumentMessages.inFence(source.slice(top, top + 3)));
    }
    int commentEnd = line.startsWith("<!--") ? page.indexOf("-->", top) : -1;
    int below = commentEnd < 0 ? top : Lines.skipBlank(page, commentEnd + 3);
    return below > top && isBlockOfKeys(page, below)
        ? List.of(DocumentMessages.belowComment(source.slice(below, below + 3)))
        : List.of();
  }

  /** Three hyphens that are indented, or that an editor has turned into a dash or padded. */
  private static boolean looksLikeFence(String line) {
    int hyphens = 0;
    int dashes = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '-') {
        hyphens++;
      } else if (Lookalikes.isDash(c)) {
        dashes++;
      } else if (c > ' ' && !Lookalikes.isBlank(c)) {
        return false;
      }
    }
    return dashes > 0 ? dashes + hyphens <= 3 : hyphens == 3;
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
      if (i > 0 && cell.type() != Cell.Type.CODE) {
        checkLaterCell(cell, proseSeen, warnings);
      } else if (i == 0 && cell.type() == Cell.Type.CODE) {
        checkDocstring(cell, warnings);
      }
      proseSeen |= cell.type() == Cell.Type.MARKDOWN;
    }
    return new FrontMatter(leading.text, leading.source, List.copyOf(warnings));
  }

  /** Once the prose has begun, a {@code ---} in Markdown is most often a rule. */
  static boolean mayBeMeantAsFrontMatter(Cell.Type type, boolean proseSeen) {
    return type == Cell.Type.RAW || (type == Cell.Type.MARKDOWN && !proseSeen);
  }

  private static void checkLaterCell(Cell cell, boolean proseSeen, List<Diagnostic> warnings) {
    String text = cell.text();
    int open = Lines.skipBlank(text, 0);
    if (!mayBeMeantAsFrontMatter(cell.type(), proseSeen) || !isBlockOfKeys(text, open)) {
      open = text.contains("---") ? new Prose(text).yamlBlock() : -1;
    }
    if (open >= 0) {
      warnings.add(DocumentMessages.notLeading(cell.source().slice(open, open + 3)));
    }
  }

  private static void checkDocstring(Cell code, List<Diagnostic> warnings) {
    String text = code.text();
    if (text.startsWith("\"\"\"") || text.startsWith("'''")) {
      int open = Lines.skipBlank(text, 3);
      if (isBlockOfKeys(text, open)) {
        warnings.add(DocumentMessages.inDocstring(code.source().slice(open, open + 3)));
      }
    }
  }

  /** Throws if a text holds the markers of a merge conflict. */
  static void refuseConflict(String text, SourceInfo source) {
    Diagnostic conflict = StrayLines.conflictIn(text, source);
    if (conflict != null) {
      throw new ConfigException(conflict);
    }
  }

  /** Whether a line opens front matter that starts with a key, and is closed. */
  private static boolean isBlockOfKeys(String text, int line) {
    return opensWithKey(text, line) && closingLine(text, Lines.next(text, line)) >= 0;
  }

  static boolean opensWithKey(String text, int line) {
    return opens(text, line) && startsWithKey(text, Lines.next(text, line));
  }

  /**
   * Dashes and then a blank line are a rule to Pandoc, but front matter to Jekyll if keys follow.
   */
  private static boolean opens(String text, int line) {
    int next = Lines.next(text, line);
    return isFence(text, line, "---")
        && (!Lines.at(text, next).isEmpty() || startsWithKey(text, next));
  }

  static int closingLine(String text, int from) {
    for (int line = from; line < text.length(); line = Lines.next(text, line)) {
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
    String rest = Lines.at(text, line + fence.length());
    return rest.isEmpty() || (rest.charAt(0) != '#' && rest.stripLeading().startsWith("#"));
  }

  private static boolean startsWithKey(String text, int from) {
    for (int line = from; line < text.length(); line = Lines.next(text, line)) {
      String content = Lines.at(text, line).strip();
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
