package dev.lamina.internal.read;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.document.Cell;
import dev.lamina.internal.format.document.FrontMatter;
import dev.lamina.internal.format.document.JupytextHeader;
import dev.lamina.internal.format.document.Notebook;
import dev.lamina.internal.format.document.Script;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceText;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Unwraps a document to the YAML of its front matter, and a {@link SourceInfo} that leads from that
 * text back to the author's lines and columns.
 */
public final class Documents {
  private Documents() {}

  static FrontMatter frontMatter(
      Content content, TextFormat format, ReadOptions options, List<Diagnostic> warnings) {
    Bounds bounds = options.bounds();
    if (format == BuiltInFormat.NOTEBOOK) {
      return FrontMatter.of(
          notebook(content, Notebook.Scope.FRONT_MATTER, bounds, warnings), content.name());
    }
    SourceText text = content.text(bounds.fileBytes(), warnings);
    if (format == BuiltInFormat.SCRIPT) {
      return FrontMatter.of(Script.cells(text, bounds), content.name());
    }
    Path file = content.file();
    FrontMatter matter =
        FrontMatter.of(
            text.text(),
            file == null
                ? new FileSpan(text, 0, text.text().length())
                : options.pages().sourceOf(file, text, bounds, warnings));
    // Quarto copies that block into a .qmd, and takes the page's kernel from it.
    return matter.text().contains("jupytext:") && !content.name().endsWith(".qmd")
        ? JupytextHeader.strip(matter)
        : matter;
  }

  /** A notebook on disk that is larger than an ordinary file may be is streamed. */
  public static List<Cell> notebook(
      Content content, Notebook.Scope scope, Bounds bounds, List<Diagnostic> warnings) {
    long size = size(content.file());
    if (size > bounds.notebookBytes()) {
      throw new ConfigException(
          FileMessages.notebookTooLarge(content.name(), bounds.notebookBytes()));
    }
    if (size <= bounds.fileBytes()) {
      return Notebook.parse(content.text(bounds.notebookBytes(), warnings), scope, bounds);
    }
    Notebook.Opener text =
        () ->
            new BufferedReader(
                new InputStreamReader(content.open(), StandardCharsets.UTF_8.newDecoder()));
    try {
      return Notebook.stream(content.name(), text, scope, bounds);
    } catch (CharacterCodingException e) {
      throw new ConfigException(FileMessages.largeNotebookNotUtf8(content.name()));
    } catch (IOException e) {
      throw new ConfigException(FileMessages.unreadable(content, e));
    }
  }

  /** If there is no size to be had, reading the file tells why. */
  private static long size(@Nullable Path file) {
    try {
      return file == null ? 0 : Files.size(file);
    } catch (IOException e) {
      return 0;
    }
  }
}
