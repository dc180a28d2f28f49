package dev.lamina.internal.format.document;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.StrayLines;
import dev.lamina.internal.text.Lines;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceInfo.Provenance;
import dev.lamina.source.SourceText;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;

/** Reads the cells of a Jupyter notebook that are not blank. */
public final class Notebook {
  /** Which cells a caller needs. */
  public enum Scope {
    ALL,
    /** The first cell, and those that could be mistaken for front matter. */
    FRONT_MATTER
  }

  /** How much of a line is read beyond a fault, to fill the snippet. */
  private static final int EXCERPT_TAIL = 200;

  private Notebook() {}

  /** Gives a notebook's text from its start. */
  public interface Opener {
    Reader open() throws IOException;
  }

  /** Reads a notebook that is too large to hold. */
  public static List<Cell> stream(String name, Opener text, Scope scope, Bounds bounds)
      throws IOException {
    try (Reader reader = text.open()) {
      return new NotebookParser(name, reader, scope, bounds).cells();
    } catch (JsonStream.Malformed e) {
      throw malformed(e, excerpt(name, text, e.offset(), bounds));
    }
  }

  public static List<Cell> parse(SourceText file, Scope scope, Bounds bounds) {
    try {
      return new NotebookParser(file.name(), new StringReader(file.text()), scope, bounds).cells();
    } catch (JsonStream.Malformed e) {
      throw malformed(e, new FileSpan(file, (int) e.offset(), (int) e.offset()));
    } catch (IOException e) {
      throw new IllegalStateException("a string cannot fail to be read", e);
    }
  }

  private static ConfigException malformed(JsonStream.Malformed fault, SourceInfo place) {
    Diagnostic stray = null;
    if (place instanceof FileSpan at) {
      String text = at.source().text();
      SourceInfo whole = new FileSpan(at.source(), 0, text.length());
      stray = StrayLines.at(text, Lines.start(text, at.start()), whole);
    }
    return new ConfigException(
        stray == null
            ? DocumentMessages.malformedNotebook(fault, place)
            : DiagnosticCode.SYNTAX
                .error(stray.message(), stray.source())
                .withDetail(stray.details().get(0)));
  }

  /** Reads the file again, to place an offset in a text that has just that line filled in. */
  private static SourceInfo excerpt(String name, Opener text, long offset, Bounds bounds)
      throws IOException {
    try (Reader reader = text.open()) {
      StringBuilder line = new StringBuilder();
      long linesAbove = 0;
      long column = 1;
      int previous = 0;
      for (long i = 0; i < offset; i++) {
        int c = reader.read();
        if (Lines.isBreak((char) c)) {
          linesAbove += c == '\n' && previous == '\r' ? 0 : 1;
          line.setLength(0);
          column = 1;
        } else if (i > 0 || c != 0xfeff) {
          column += Character.isLowSurrogate((char) c) ? 0 : 1;
          if (line.length() <= bounds.fileBytes()) {
            line.append((char) c);
          }
        }
        previous = c;
      }
      if (linesAbove + line.length() > bounds.fileBytes()) {
        return new Provenance(Provenance.Kind.FILE, name + ":" + (linesAbove + 1) + ":" + column);
      }
      int at = line.insert(0, "\n".repeat((int) linesAbove)).length();
      for (int c = reader.read(); c >= 0 && line.length() < at + EXCERPT_TAIL; c = reader.read()) {
        line.append((char) c);
      }
      return new FileSpan(new SourceText(name, line.toString()), at, at);
    }
  }
}
