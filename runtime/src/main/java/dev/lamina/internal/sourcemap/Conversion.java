package dev.lamina.internal.sourcemap;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.document.Cell;
import dev.lamina.internal.format.document.FrontMatter;
import dev.lamina.internal.format.document.Magics;
import dev.lamina.internal.format.document.Notebook;
import dev.lamina.internal.format.document.Script;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.Documents;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.write.StagedFile;
import dev.lamina.source.SourceInfo.CellSpan;
import dev.lamina.source.SourceText;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes a notebook or script as a {@code .qmd} beside it, and the sidecar that leads back. */
public final class Conversion {
  public static final String DEFAULT_FOLDER = ".quarto/source-maps";
  static final String NOTEBOOK_EXTENSION = ".ipynb";
  static final List<String> EXTENSIONS = List.of(NOTEBOOK_EXTENSION, ".py", ".jl", ".r");

  private Conversion() {}

  /** Returns the {@code .qmd}. */
  public static Path convert(Path original, Path project, Path folder, Bounds bounds) {
    String name = String.valueOf(original.getFileName());
    String extension = name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
    if (!EXTENSIONS.contains(extension)) {
      throw SidecarMessages.notConvertible(original);
    }
    String relative = relativePath(original, project);
    List<Diagnostic> warnings = new ArrayList<>();
    SourceText script =
        extension.equals(NOTEBOOK_EXTENSION)
            ? null
            : Content.of(original).text(bounds.fileBytes(), warnings);
    List<Cell> cells =
        script == null
            ? Documents.notebook(Content.of(original), Notebook.Scope.ALL, bounds, warnings)
            : Magics.restore(Script.cells(script, bounds), script);
    // Fails on unclosed front matter, which a rule in a later cell would close in the .qmd.
    warnings.addAll(FrontMatter.of(cells, original.toString()).warnings());
    QmdText page = new QmdText(cells, warnings);
    for (Diagnostic warning : warnings) {
      // As a parameter, so that a log handler can get at the diagnostic itself.
      System.getLogger("dev.lamina").log(System.Logger.Level.WARNING, "{0}", warning);
    }
    Sidecar sidecar =
        script == null
            ? ofNotebook(relative, page)
            : ofScript(relative, page, ByteOffsets.of(original, script.text()));

    Path qmd = original.resolveSibling(name.substring(0, name.lastIndexOf('.')) + ".qmd");
    Path sidecarFile = folder.resolve(relative + ".json");
    if (!mayReplace(qmd, sidecar, sidecarFile, bounds)) {
      throw SidecarMessages.wouldOverwrite(qmd, original);
    }
    IgnoreFile.addTo(folder);
    try (StagedFile stagedQmd = new StagedFile(qmd, page.text().getBytes(StandardCharsets.UTF_8));
        StagedFile stagedSidecar =
            new StagedFile(
                sidecarFile, SidecarWriter.write(sidecar).getBytes(StandardCharsets.UTF_8))) {
      // In this order, a crash between the two leaves a .qmd that the next run knows as its own.
      stagedQmd.commit();
      stagedSidecar.commit();
    }
    return qmd;
  }

  private static String relativePath(Path original, Path project) {
    Path root = project.toAbsolutePath().normalize();
    Path file = original.toAbsolutePath().normalize();
    if (!file.startsWith(root)) {
      throw SidecarMessages.outsideProject(original, root);
    }
    return root.relativize(file).toString().replace(file.getFileSystem().getSeparator(), "/");
  }

  private static Sidecar ofScript(String path, QmdText page, ByteOffsets script) {
    ByteOffsets qmd = new ByteOffsets(page.text(), 0);
    List<Sidecar.Piece> pieces = new ArrayList<>();
    for (QmdText.Copy copy : page.copies()) {
      long start = script.toBytes(copy.original().start());
      long end = script.toBytes(copy.original().end());
      pieces.add(new Sidecar.Piece(0, start, end, qmd.toBytes(copy.offset()), end - start));
    }
    return new Sidecar(
        path,
        Sidecar.PLAIN_TEXT,
        Sidecar.checksum(page.text()),
        Map.of(0L, path),
        pieces,
        List.of());
  }

  private static Sidecar ofNotebook(String path, QmdText page) {
    ByteOffsets qmd = new ByteOffsets(page.text(), 0);
    List<Sidecar.MappedCell> cells = new ArrayList<>();
    for (QmdText.Copy copy : page.copies()) {
      CellSpan span = (CellSpan) copy.original();
      long to = qmd.toBytes(copy.offset() + span.length());
      cells.add(new Sidecar.MappedCell(qmd.toBytes(copy.offset()), to, span.cell(), span.text()));
    }
    return new Sidecar(
        path, Sidecar.NOTEBOOK, Sidecar.checksum(page.text()), Map.of(), List.of(), cells);
  }

  /** Only text that this or the last conversion of the same original gives may be replaced. */
  private static boolean mayReplace(Path qmd, Sidecar next, Path sidecarFile, Bounds bounds) {
    if (!Files.exists(qmd)) {
      return true;
    }
    long present =
        Sidecar.checksum(Content.of(qmd).text(bounds.fileBytes(), new ArrayList<>()).text());
    try {
      return present == next.qmdChecksum()
          || present == SidecarReader.read(sidecarFile, bounds).qmdChecksum();
    } catch (Sidecar.Unusable e) {
      return false;
    }
  }
}
