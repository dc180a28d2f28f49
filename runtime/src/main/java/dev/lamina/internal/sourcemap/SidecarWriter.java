package dev.lamina.internal.sourcemap;

import dev.lamina.internal.text.Escapes;
import dev.lamina.source.Location;
import java.util.Map;
import java.util.StringJoiner;

/** Writes a sidecar as JSON, with one piece or cell on each line. */
final class SidecarWriter {
  private SidecarWriter() {}

  static String write(Sidecar sidecar) {
    boolean notebook = sidecar.originalFormat().equals(Sidecar.NOTEBOOK);
    return "{\n  \"version\": "
        + Sidecar.VERSION
        + ",\n  \"original_file\": "
        + Escapes.json(sidecar.originalFile())
        + ",\n  \"original_format\": "
        + Escapes.json(sidecar.originalFormat())
        + ",\n  \"qmd_crc32\": "
        + sidecar.qmdChecksum()
        + ",\n  \"mapping\": {\n"
        + (notebook ? cells(sidecar) : pieces(sidecar))
        + "\n  }\n}\n";
  }

  private static String pieces(Sidecar sidecar) {
    StringJoiner files = new StringJoiner(", ", "    \"files\": [", "],\n");
    for (Map.Entry<Long, String> file : sidecar.files().entrySet()) {
      files.add("{\"id\": " + file.getKey() + ", \"path\": " + Escapes.json(file.getValue()) + "}");
    }
    StringJoiner pieces =
        new StringJoiner(",", "    \"source_info\": {\"Concat\": {\"pieces\": [", "\n    ]}}");
    for (Sidecar.Piece piece : sidecar.pieces()) {
      pieces.add(
          "\n      {\"source_info\": {\"Original\": {\"file_id\": "
              + piece.fileId()
              + ", \"start_offset\": "
              + piece.start()
              + ", \"end_offset\": "
              + piece.end()
              + "}}, \"offset_in_concat\": "
              + piece.offsetInQmd()
              + ", \"length\": "
              + piece.length()
              + "}");
    }
    return files.toString() + pieces;
  }

  private static String cells(Sidecar sidecar) {
    StringJoiner cells = new StringJoiner(",", "    \"cells\": [", "\n    ]");
    for (Sidecar.MappedCell mapped : sidecar.cells()) {
      Location.Cell cell = mapped.cell();
      cells.add(
          "\n      {\"qmd_byte_range\": ["
              + mapped.from()
              + ", "
              + mapped.to()
              + "], \"cell_index\": "
              + (cell.index() - 1)
              + ", \"cell_id\": "
              + cell.id().map(Escapes::json).orElse("null")
              + ", \"cell_type\": "
              + Escapes.json(cell.type())
              + ", \"content\": "
              + Escapes.json(mapped.content())
              + "}");
    }
    return cells.toString();
  }
}
