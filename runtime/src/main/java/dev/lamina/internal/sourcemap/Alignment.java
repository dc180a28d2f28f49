package dev.lamina.internal.sourcemap;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.format.document.Cell;
import dev.lamina.internal.format.document.Notebook;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.Documents;
import dev.lamina.internal.text.Lines;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.CellSpan;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceInfo.Span;
import dev.lamina.source.SourceText;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lays a sidecar over a {@code .qmd}. Every mapped stretch is compared with the original, so that a
 * stale sidecar is refused even if it has no checksum.
 */
final class Alignment {
  private final SourceText page;
  private final Path original;
  private final Path project;
  private final Bounds bounds;
  private final ByteOffsets offsets;
  private final List<SourceInfo> pieces = new ArrayList<>();
  private int covered;

  private record ScriptFile(SourceText text, ByteOffsets offsets) {}

  Alignment(Path qmd, SourceText page, Path original, Path project, Bounds bounds) {
    this.page = page;
    this.original = original;
    this.project = project;
    this.bounds = bounds;
    this.offsets = ByteOffsets.of(qmd, page.text());
  }

  SourceInfo of(Sidecar sidecar) throws Sidecar.Unusable {
    if (sidecar.qmdChecksum() >= 0 && sidecar.qmdChecksum() != Sidecar.checksum(page.text())) {
      throw SidecarMessages.qmdEdited();
    }
    try {
      if (sidecar.originalFormat().equals(Sidecar.NOTEBOOK)) {
        alignCells(sidecar.cells());
      } else {
        alignLines(sidecar);
      }
    } catch (ConfigException | InvalidPathException e) {
      throw SidecarMessages.originalUnreadable(original);
    }
    if (covered < page.text().length() || pieces.isEmpty()) {
      pieces.add(new FileSpan(page, covered, page.text().length()));
    }
    return new SourceInfo.Concat(pieces);
  }

  private void alignLines(Sidecar sidecar) throws Sidecar.Unusable {
    Map<Long, ScriptFile> scripts = new HashMap<>();
    for (Sidecar.Piece piece : sidecar.pieces()) {
      ScriptFile script = scripts.get(piece.fileId());
      if (script == null) {
        Path file = resolve(sidecar.files().get(piece.fileId()), sidecar);
        SourceText text = Content.of(file).text(bounds.fileBytes(), new ArrayList<>());
        script = new ScriptFile(text, ByteOffsets.of(file, text.text()));
        scripts.put(piece.fileId(), script);
      }
      int start = script.offsets().toChars(piece.start());
      int end = script.offsets().toChars(piece.end());
      if (start < 0 || end < start) {
        throw SidecarMessages.stale();
      }
      add(
          piece.offsetInQmd(),
          piece.offsetInQmd() + piece.length(),
          new FileSpan(script.text(), start, end));
    }
  }

  /** Snippets show these files, so a sidecar may name none outside its project. */
  private Path resolve(@Nullable String path, Sidecar sidecar) throws Sidecar.Unusable {
    if (sidecar.originalFile().equals(path)) {
      return original;
    }
    if (path == null || !project.resolve(path).normalize().startsWith(project)) {
      throw SidecarMessages.damaged("a piece names no file of the project");
    }
    return project.resolve(path).normalize();
  }

  private void alignCells(List<Sidecar.MappedCell> cells) throws Sidecar.Unusable {
    // The sidecar holds the cells' text, so it serves a process that lacks the notebook.
    Map<Integer, CellSpan> present = Files.exists(original) ? presentCells() : null;
    for (Sidecar.MappedCell mapped : cells) {
      String content = mapped.content();
      if (present != null
          && !content.isBlank()
          && !isUnchanged(mapped, present.get(mapped.cell().index()))) {
        throw SidecarMessages.stale();
      }
      SourceText text = new SourceText(original.toString(), content);
      add(mapped.from(), mapped.to(), new CellSpan(text, mapped.cell(), 0, content.length()));
    }
  }

  /** A converter may make up an id for a cell that has none. */
  private static boolean isUnchanged(Sidecar.MappedCell then, @Nullable CellSpan now) {
    return now != null
        && now.text().equals(then.content())
        && now.cell().type().equals(then.cell().type())
        && (now.cell().id().isEmpty()
            || then.cell().id().isEmpty()
            || now.cell().id().equals(then.cell().id()));
  }

  private Map<Integer, CellSpan> presentCells() {
    Map<Integer, CellSpan> cells = new HashMap<>();
    for (Cell cell :
        Documents.notebook(Content.of(original), Notebook.Scope.ALL, bounds, new ArrayList<>())) {
      CellSpan span = (CellSpan) cell.source();
      cells.put(span.cell().index(), span);
    }
    return cells;
  }

  /** Another converter may add or change a final line break, which then maps to the page. */
  private void add(long fromByte, long toByte, Span source) throws Sidecar.Unusable {
    int from = offsets.toChars(fromByte);
    int to = offsets.toChars(toByte);
    if (from < covered || to < from) {
      throw SidecarMessages.stale();
    }
    String copy = page.text().substring(from, to);
    String written = source.text();
    int length = copy.length();
    if (!copy.equals(written)) {
      copy = withoutFinalBreaks(copy);
      length = copy.length();
      if (!copy.equals(withoutFinalBreaks(written))) {
        throw SidecarMessages.stale();
      }
    }
    if (covered < from) {
      pieces.add(new FileSpan(page, covered, from));
    }
    if (length > 0) {
      pieces.add(source.slice(0, length));
    }
    covered = from + length;
  }

  private static String withoutFinalBreaks(String text) {
    int end = text.length();
    while (end > 0 && Lines.isBreak(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }
}
