package dev.lamina.internal.format.document.cells;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.io.FileMessages;
import dev.lamina.internal.io.TextFiles;
import dev.lamina.internal.text.Lines;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceInfo.Provenance;
import dev.lamina.source.SourceText;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Opens a Jupyter notebook. One that is larger than an ordinary file may be is streamed. */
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

  /** The cells that are not blank. */
  public static List<Cell> read(Path file, Scope scope, Bounds bounds, List<Diagnostic> warnings) {
    long size = size(file);
    SourceInfo whole = new Provenance(Provenance.Kind.FILE, file.toString());
    if (size > bounds.notebookBytes()) {
      throw new ConfigException(DocumentMessages.notebookTooLarge(bounds.notebookBytes(), whole));
    }
    if (size <= bounds.fileBytes()) {
      return parse(TextFiles.read(file, bounds.fileBytes(), warnings), scope, bounds);
    }
    try (Reader reader = Files.newBufferedReader(file)) {
      try {
        return new NotebookParser(file.toString(), reader, scope, bounds).cells();
      } catch (JsonStream.Malformed e) {
        SourceInfo place = excerpt(file, e.offset(), bounds);
        throw new ConfigException(DocumentMessages.malformedNotebook(e, place));
      }
    } catch (CharacterCodingException e) {
      throw new ConfigException(DocumentMessages.notUtf8(whole));
    } catch (IOException e) {
      throw new ConfigException(FileMessages.unreadable(file, e));
    }
  }

  /** If there is no size to be had, reading the file tells why. */
  private static long size(Path file) {
    try {
      return Files.size(file);
    } catch (IOException e) {
      return 0;
    }
  }

  public static List<Cell> parse(SourceText file, Scope scope, Bounds bounds) {
    try {
      return new NotebookParser(file.name(), new StringReader(file.text()), scope, bounds).cells();
    } catch (JsonStream.Malformed e) {
      SourceInfo place = new FileSpan(file, (int) e.offset(), (int) e.offset());
      throw new ConfigException(DocumentMessages.malformedNotebook(e, place));
    } catch (IOException e) {
      throw new IllegalStateException("a string cannot fail to be read", e);
    }
  }

  /** Reads the file again, to place an offset in a text that has just that line filled in. */
  private static SourceInfo excerpt(Path file, long offset, Bounds bounds) throws IOException {
    try (Reader reader = Files.newBufferedReader(file)) {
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
        return new Provenance(Provenance.Kind.FILE, file + ":" + (linesAbove + 1) + ":" + column);
      }
      int at = line.insert(0, "\n".repeat((int) linesAbove)).length();
      for (int c = reader.read(); c >= 0 && line.length() < at + EXCERPT_TAIL; c = reader.read()) {
        line.append((char) c);
      }
      return new FileSpan(new SourceText(file.toString(), line.toString()), at, at);
    }
  }
}
