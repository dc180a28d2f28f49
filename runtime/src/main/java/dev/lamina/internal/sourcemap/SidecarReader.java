package dev.lamina.internal.sourcemap;

import dev.lamina.internal.format.document.JsonStream;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.source.Location;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a sidecar. Keys may come in any order, and unknown ones are passed over. */
final class SidecarReader {
  private static final int MAX_NAME = 4096;

  private final JsonStream json;
  private final Bounds bounds;
  private final Map<Long, String> files = new LinkedHashMap<>();
  private final List<Sidecar.Piece> pieces = new ArrayList<>();
  private final List<Sidecar.MappedCell> cells = new ArrayList<>();
  private long version = -1;
  private boolean hasPieces;
  private boolean hasCells;
  private long contentChars;

  private SidecarReader(Reader reader, Bounds bounds) {
    this.json = new JsonStream(reader);
    this.bounds = bounds;
  }

  static Sidecar read(Path file, Bounds bounds) throws Sidecar.Unusable {
    try (Reader reader = Files.newBufferedReader(file)) {
      if (Files.size(file) > bounds.notebookBytes()) {
        throw SidecarMessages.tooLarge();
      }
      return new SidecarReader(reader, bounds).sidecar();
    } catch (Sidecar.Unusable e) {
      throw e;
    } catch (JsonStream.Malformed e) {
      throw SidecarMessages.damaged(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw SidecarMessages.unreadable();
    }
  }

  private Sidecar sidecar() throws IOException {
    String original = null;
    String format = "";
    long checksum = -1;
    json.beginObject();
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "version" -> version();
        case "original_file" -> original = json.string(MAX_NAME);
        case "original_format" -> format = json.string(MAX_NAME);
        case "qmd_crc32" -> checksum = json.count();
        case "mapping" -> mapping();
        default -> json.skip();
      }
    }
    json.expectEnd();
    boolean mapped =
        format.equals(Sidecar.NOTEBOOK) ? hasCells : format.equals(Sidecar.PLAIN_TEXT) && hasPieces;
    if (version < 0 || original == null || !mapped) {
      throw json.malformed("it lacks a version, an original_file, or a mapping of a known format");
    }
    return new Sidecar(original, format, checksum, files, pieces, cells);
  }

  private void version() throws IOException {
    version = json.count();
    if (version != Sidecar.VERSION) {
      throw SidecarMessages.otherVersion(version);
    }
  }

  private void mapping() throws IOException {
    json.beginObject();
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "files" -> {
          for (json.beginArray(); nextItem(); ) {
            file();
          }
        }
        case "cells" -> {
          hasCells = true;
          for (json.beginArray(); nextItem(); ) {
            cell();
          }
        }
        case "source_info" -> {
          hasPieces = true;
          enter("Concat");
          enter("pieces");
          for (json.beginArray(); nextItem(); ) {
            piece();
          }
          leave();
          leave();
        }
        default -> json.skip();
      }
    }
  }

  private boolean nextItem() throws IOException {
    if (files.size() + pieces.size() + cells.size() > bounds.nodes() + 1L
        || contentChars > bounds.fileBytes()) {
      throw SidecarMessages.tooLarge();
    }
    return json.nextItem();
  }

  private void file() throws IOException {
    long id = -1;
    String path = null;
    json.beginObject();
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "id" -> id = json.count();
        case "path" -> path = json.string(MAX_NAME);
        default -> json.skip();
      }
    }
    if (id < 0 || path == null || files.put(id, path) != null) {
      throw json.malformed("a file lacks a path or an id of its own");
    }
  }

  /** A number that is missing stays -1, which no range check lets through. */
  private void piece() throws IOException {
    long[] original = {-1, -1, -1};
    long offset = -1;
    long length = -1;
    json.beginObject();
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "source_info" -> original(original);
        case "offset_in_concat" -> offset = json.count();
        case "length" -> length = json.count();
        default -> json.skip();
      }
    }
    pieces.add(new Sidecar.Piece(original[0], original[1], original[2], offset, length));
  }

  private void original(long[] fileStartEnd) throws IOException {
    enter("Original");
    json.beginObject();
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "file_id" -> fileStartEnd[0] = json.count();
        case "start_offset" -> fileStartEnd[1] = json.count();
        case "end_offset" -> fileStartEnd[2] = json.count();
        default -> json.skip();
      }
    }
    leave();
  }

  private void cell() throws IOException {
    List<Long> range = new ArrayList<>();
    long index = -1;
    String id = "";
    String type = null;
    String content = null;
    json.beginObject();
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "qmd_byte_range" -> {
          for (json.beginArray(); range.size() <= 2 && json.nextItem(); ) {
            range.add(json.count());
          }
        }
        case "cell_index" -> index = json.count();
        case "cell_id" -> id = json.stringOrEmpty(MAX_NAME);
        case "cell_type" -> type = json.string(MAX_NAME);
        case "content" -> content = json.string(bounds.fileBytes());
        default -> json.skip();
      }
    }
    if (range.size() != 2
        || index < 0
        || index >= Integer.MAX_VALUE
        || type == null
        || content == null) {
      throw json.malformed("a cell lacks its qmd_byte_range, cell_index, cell_type or content");
    }
    Location.Cell cell =
        new Location.Cell((int) index + 1, id.isEmpty() ? Optional.empty() : Optional.of(id), type);
    cells.add(new Sidecar.MappedCell(range.get(0), range.get(1), cell, content));
    contentChars += content.length();
  }

  /** Opens an object and moves to the value of one of its keys. */
  private void enter(String wanted) throws IOException {
    json.beginObject();
    for (String key = json.nextKey(); !wanted.equals(key); key = json.nextKey()) {
      if (key == null) {
        throw json.malformed("expected \"" + wanted + "\"");
      }
      json.skip();
    }
  }

  private void leave() throws IOException {
    while (json.nextKey() != null) {
      json.skip();
    }
  }
}
