package dev.lamina.internal.format.document;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.document.cells.FrontMatter;
import dev.lamina.internal.format.document.cells.Notebook;
import dev.lamina.internal.format.document.cells.Script;
import dev.lamina.internal.format.document.sidecar.SidecarLookup;
import dev.lamina.internal.format.yaml.SimpleYaml;
import dev.lamina.internal.io.TextFiles;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Reading;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a document into a tree. Each kind is first unwrapped to plain text and a {@link SourceInfo}
 * that leads from that text back to the file. The YAML reader sees only the front matter's text,
 * and its offsets become the author's lines and columns when someone asks for them.
 */
public final class DocumentReader {
  private DocumentReader() {}

  /**
   * Reads a file. A converted {@code .qmd} gets its original's coordinates.
   *
   * @param sourceMapFolder where sidecars lie, or null to look in the default folders
   */
  public static Tree read(
      Path file, DocumentKind kind, Bounds bounds, @Nullable Path sourceMapFolder) {
    List<Diagnostic> warnings = new ArrayList<>();
    FrontMatter matter =
        switch (kind) {
          case MARKDOWN -> {
            SourceText page = TextFiles.read(file, bounds.fileBytes(), warnings);
            SourceInfo source =
                new SidecarLookup(file, page, bounds).map(sourceMapFolder, warnings);
            yield FrontMatter.of(page.text(), source);
          }
          case NOTEBOOK ->
              FrontMatter.of(
                  Notebook.read(file, Notebook.Scope.FRONT_MATTER, bounds, warnings),
                  file.toString());
          case SCRIPT ->
              FrontMatter.of(
                  Script.cells(TextFiles.read(file, bounds.fileBytes(), warnings), bounds),
                  file.toString());
        };
    return yaml(
        file.toString(), matter, file.toAbsolutePath().normalize().getParent(), bounds, warnings);
  }

  /** Reads text. The name's extension tells a script's language. */
  public static Tree parse(String name, String text, DocumentKind kind, Bounds bounds) {
    SourceText file =
        TextFiles.of(
            name,
            text,
            kind == DocumentKind.NOTEBOOK ? bounds.notebookBytes() : bounds.fileBytes());
    FrontMatter matter =
        switch (kind) {
          case MARKDOWN -> FrontMatter.of(file.text(), new FileSpan(file, 0, file.text().length()));
          case NOTEBOOK ->
              FrontMatter.of(Notebook.parse(file, Notebook.Scope.FRONT_MATTER, bounds), name);
          case SCRIPT -> FrontMatter.of(Script.cells(file, bounds), name);
        };
    return yaml(name, matter, null, bounds, new ArrayList<>());
  }

  private static Tree yaml(
      String name,
      FrontMatter matter,
      @Nullable Path folder,
      Bounds bounds,
      List<Diagnostic> warnings) {
    Input input = new Input(name, Input.Kind.DOCUMENT, matter.source(), folder);
    Reading reading = new Reading(input, matter.text(), bounds);
    warnings.addAll(matter.warnings());
    for (Diagnostic warning : warnings) {
      reading.report(warning);
    }
    if (matter.text().isEmpty()) {
      return reading.finish(MapNode.empty(input));
    }
    return SimpleYaml.readAny(reading);
  }
}
