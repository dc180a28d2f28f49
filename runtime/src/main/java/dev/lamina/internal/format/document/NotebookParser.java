package dev.lamina.internal.format.document;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.text.Lines;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.source.Location;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.CellSpan;
import dev.lamina.source.SourceInfo.Provenance;
import dev.lamina.source.SourceText;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Takes the cells and the language from nbformat 4 JSON, whose keys may come in any order. */
final class NotebookParser {
  private static final int MAX_NAME = 256;

  /** How much of a later Markdown cell is searched for YAML. An inlined image can be huge. */
  private static final int MAX_GLANCE = 1 << 16;

  private final String name;
  private final JsonStream json;
  private final Notebook.Scope scope;
  private final Bounds bounds;
  private final List<Cell> cells = new ArrayList<>();
  private String language = "python";
  private long keptChars;
  private boolean proseSeen;

  NotebookParser(String name, Reader reader, Notebook.Scope scope, Bounds bounds) {
    this.name = name;
    this.json = new JsonStream(reader);
    this.scope = scope;
    this.bounds = bounds;
  }

  List<Cell> cells() throws IOException {
    if (json.peek() < 0) {
      return cells;
    }
    long start = json.offset();
    boolean hasCells = false;
    json.beginObject();
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      if (key.equals("cells")) {
        requireFirst(!hasCells, key);
        hasCells = true;
        readCells();
      } else if (key.equals("metadata") && json.peek() == '{') {
        readLanguage();
      } else {
        json.skip();
      }
    }
    json.expectEnd();
    if (!hasCells) {
      throw new JsonStream.Malformed("it has no \"cells\"; nbformat 4 is needed", start);
    }
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i).type() == Cell.Type.CODE) {
        cells.set(i, new Cell(Cell.Type.CODE, cells.get(i).spans(), language));
      }
    }
    return cells;
  }

  private void readCells() throws IOException {
    json.beginArray();
    for (int index = 1; json.nextItem(); index++) {
      if (index > bounds.nodes()) {
        throw new ConfigException(DocumentMessages.tooManyParts(bounds.nodes(), "cells", whole()));
      }
      readCell(index);
    }
  }

  private void readCell(int index) throws IOException {
    json.beginObject();
    long start = json.offset() - 1;
    String type = null;
    String source = null;
    String id = "";
    String mimeType = "";
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "cell_type" -> {
          requireFirst(type == null, key);
          type = json.string(MAX_NAME);
        }
        case "source" -> {
          requireFirst(source == null, key);
          source = readSource(type == null || isNeeded(type(type)), "markdown".equals(type));
        }
        case "id" -> id = json.stringOrEmpty(MAX_NAME);
        case "metadata" -> mimeType = member("format", "raw_mimetype");
        default -> json.skip();
      }
    }
    if (type == null || source == null) {
      String missing = type == null ? "cell_type" : "source";
      throw new JsonStream.Malformed("cell " + index + " has no \"" + missing + "\"", start);
    }
    if (!source.isBlank() && (isNeeded(type(type)) || holdsYaml(type(type), source))) {
      Location.Cell place =
          new Location.Cell(index, id.isEmpty() ? Optional.empty() : Optional.of(id), type);
      CellSpan span = new CellSpan(new SourceText(name, source), place, 0, source.length());
      cells.add(new Cell(type(type), List.of(span), rawFormat(type, mimeType)));
      keptChars += source.length();
      proseSeen |= type(type) == Cell.Type.MARKDOWN;
    }
  }

  private boolean isNeeded(Cell.Type type) {
    return scope == Notebook.Scope.ALL
        || cells.isEmpty()
        || FrontMatter.mayBeMeantAsFrontMatter(type, proseSeen);
  }

  private boolean holdsYaml(Cell.Type type, String source) {
    return type == Cell.Type.MARKDOWN
        && keptChars + source.length() < bounds.fileBytes() / 2
        && source.contains("---")
        && new Prose(source).yamlBlock() >= 0;
  }

  private static Cell.Type type(String name) {
    return name.equals("code")
        ? Cell.Type.CODE
        : name.equals("markdown") ? Cell.Type.MARKDOWN : Cell.Type.RAW;
  }

  private static String rawFormat(String type, String mimeType) {
    if (!type.equals("raw")) {
      return "";
    }
    return switch (mimeType) {
      case "text/html" -> "html";
      case "text/latex" -> "latex";
      case "text/restructuredtext" -> "rst";
      default -> "";
    };
  }

  /** A source is one string, or a list of strings to be joined. */
  private String readSource(boolean keep, boolean glance) throws IOException {
    StringBuilder source = new StringBuilder();
    if (json.peek() == '[') {
      json.beginArray();
      while (json.nextItem()) {
        append(source, keep, glance);
      }
    } else {
      append(source, keep, glance);
    }
    // JSON can spell half a surrogate pair, but a UTF-8 file cannot hold one.
    for (int i = 0; i < source.length(); i = source.offsetByCodePoints(i, 1)) {
      if (Character.getType(source.codePointAt(i)) == Character.SURROGATE) {
        source.setCharAt(i, '\ufffd');
      }
    }
    return source.toString();
  }

  private void append(StringBuilder source, boolean keep, boolean glance) throws IOException {
    if (!keep) {
      source.append(json.string(glance ? Math.max(0, MAX_GLANCE - source.length()) : 0));
      return;
    }
    long room = Math.min(bounds.fileBytes(), Integer.MAX_VALUE / 2) - keptChars;
    source.append(json.string(room - source.length() + 1));
    if (source.length() > room) {
      throw new ConfigException(DocumentMessages.cellsTooLarge(bounds.fileBytes(), whole()));
    }
  }

  /** The kernel's language wins over that of the last run. */
  private void readLanguage() throws IOException {
    String ofKernel = "";
    String ofLastRun = "";
    json.beginObject();
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "kernelspec" -> ofKernel = member("language");
        case "language_info" -> ofLastRun = member("name");
        default -> json.skip();
      }
    }
    String found = (ofKernel.isBlank() ? ofLastRun : ofKernel).strip();
    if (!found.isEmpty()) {
      language = Lines.at(found, 0).toLowerCase(Locale.ROOT);
    }
  }

  /** Reads an object for the string under one of some keys. */
  private String member(String... wanted) throws IOException {
    String value = "";
    if (json.peek() != '{') {
      json.skip();
      return value;
    }
    json.beginObject();
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      if (Arrays.asList(wanted).contains(key)) {
        value = json.stringOrEmpty(MAX_NAME);
      } else {
        json.skip();
      }
    }
    return value;
  }

  private void requireFirst(boolean first, String key) throws JsonStream.Malformed {
    if (!first) {
      throw json.malformed("\"" + key + "\" is set twice");
    }
  }

  private SourceInfo whole() {
    return new Provenance(Provenance.Kind.FILE, name);
  }
}
