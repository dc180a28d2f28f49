package dev.lamina.internal.sourcemap;

import dev.lamina.source.Location;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * What a sidecar file holds. Offsets are UTF-8 bytes. A script's has files and pieces, and a
 * notebook's has cells.
 *
 * @param qmdChecksum the CRC-32 of the converted text, or -1 if its writer gave none
 */
record Sidecar(
    String originalFile,
    String originalFormat,
    long qmdChecksum,
    Map<Long, String> files,
    List<Piece> pieces,
    List<MappedCell> cells) {
  static final int VERSION = 1;
  static final String PLAIN_TEXT = "plain_text";
  static final String NOTEBOOK = "jupyter_notebook";

  /** One line of a script, and where it lies in the {@code .qmd}. */
  record Piece(long fileId, long start, long end, long offsetInQmd, long length) {}

  /** One cell of a notebook, and where it lies in the {@code .qmd}. */
  record MappedCell(long from, long to, Location.Cell cell, String content) {}

  /** Says why a sidecar cannot be trusted. */
  static final class Unusable extends IOException {
    private static final long serialVersionUID = 1L;

    Unusable(String reason) {
      super(reason);
    }
  }

  static long checksum(String qmd) {
    CRC32 crc = new CRC32();
    crc.update(qmd.getBytes(StandardCharsets.UTF_8));
    return crc.getValue();
  }
}
