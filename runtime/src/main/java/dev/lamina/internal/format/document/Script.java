package dev.lamina.internal.format.document;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.text.Lines;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceInfo.Span;
import dev.lamina.source.SourceText;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Splits a percent script or an R spin script into cells. */
public final class Script {
  private Script() {}

  /** The cells that are not blank, the one that may hold front matter first. */
  public static List<Cell> cells(SourceText file, Bounds bounds) {
    String text = file.text();
    int lines = 0;
    for (int line = 0; line < text.length(); line = Lines.next(text, line)) {
      if (++lines > bounds.nodes()) {
        throw new ConfigException(
            DocumentMessages.tooManyParts(bounds.nodes(), "lines", new FileSpan(file, line, line)));
      }
    }
    refuseLeadingConflict(file);
    int start = Lines.skipBlank(text, skipInterpreterLines(text));
    String language = language(file.name());
    List<Cell> cells =
        isSpin(text, start, language)
            ? new SpinScript(file).cells(start)
            : new PercentScript(file, language).cells(start);
    // A licence notice may stand above the front matter, but a page has to start with that.
    if (cells.size() > 1 && isOnlyComments(cells.get(0)) && cells.get(1).type() != Cell.Type.CODE) {
      Collections.swap(cells, 0, 1);
    }
    return cells;
  }

  /** A marker is no comment, so it would end the front matter, or hide it. */
  private static void refuseLeadingConflict(SourceText file) {
    String text = file.text();
    int line = 0;
    while (text.startsWith("#", line) || (line < text.length() && Lines.at(text, line).isEmpty())) {
      line = Lines.next(text, line);
    }
    if (text.startsWith("<<<<<<<", line)) {
      FrontMatter.refuseConflict(text, new FileSpan(file, 0, text.length()));
    }
  }

  static String language(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(".r") ? "r" : lower.endsWith(".jl") ? "julia" : "python";
  }

  /** Skips {@code #!/usr/bin/env python} and {@code # -*- coding: utf-8 -*-}. */
  private static int skipInterpreterLines(String text) {
    int start = text.startsWith("#!") ? Lines.next(text, 0) : 0;
    String line = Lines.at(text, start);
    boolean declaresCoding =
        line.startsWith("#") && (line.contains("coding:") || line.contains("coding="));
    return declaresCoding ? Lines.next(text, start) : start;
  }

  /**
   * The first prose decides. Spin scripts may divide code with {@code # %%} too, and percent
   * scripts may document functions with {@code #'}.
   */
  private static boolean isSpin(String text, int start, String language) {
    boolean hasPercentCells = false;
    CodeLines code = new CodeLines(text, language);
    for (int line = start; line < text.length(); line = code.next(line)) {
      String content = Lines.at(text, line);
      Cell.Type marked = PercentScript.marker(content);
      if (SpinScript.prefixLength(content) > 0) {
        if (content.endsWith("---") || (!hasPercentCells && language.equals("r"))) {
          return true;
        }
      } else if (marked != null ? marked != Cell.Type.CODE : PercentScript.isHeaderFence(content)) {
        return false;
      }
      hasPercentCells |= marked != null;
    }
    return !hasPercentCells && language.equals("r");
  }

  private static boolean isOnlyComments(Cell cell) {
    for (Span span : cell.spans()) {
      String line = span.text().strip();
      if (!line.isEmpty() && !line.startsWith("#")) {
        return false;
      }
    }
    return cell.type() == Cell.Type.CODE;
  }

  /**
   * Whether the one space after a comment prefix belongs to the prefix. After {@code #---} it does
   * not: there it is indentation, and dropping it would turn a child into a sibling.
   */
  static boolean padsPrefix(String text, int afterFirstPrefix) {
    return !text.startsWith("---", afterFirstPrefix);
  }

  /** The rest of a line after its comment prefix. */
  static Span uncomment(SourceText file, int afterPrefix, boolean padded) {
    boolean space = padded && file.text().startsWith(" ", afterPrefix);
    return rest(file, space ? afterPrefix + 1 : afterPrefix);
  }

  /** From an offset to the end of its line, with the line break. */
  static Span rest(SourceText file, int offset) {
    return new FileSpan(file, offset, Lines.next(file.text(), offset));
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
