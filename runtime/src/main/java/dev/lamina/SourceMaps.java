package dev.lamina;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.read.BuiltInFormat;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.LayerReader;
import dev.lamina.internal.read.ReadOptions;
import dev.lamina.internal.sourcemap.ByteOffsets;
import dev.lamina.internal.sourcemap.Conversion;
import dev.lamina.internal.sourcemap.Sidecars;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Converts a project's notebooks and scripts to {@code .qmd} pages, and leads from those pages back
 * to what their authors wrote. It is immutable.
 *
 * <pre>{@code
 * SourceMaps maps = SourceMaps.of(project);
 * Path qmd = maps.convert(project.resolve("report.ipynb"));
 *
 * // Later, in any process:
 * SourceMaps.Page page = maps.read(qmd);
 * int at = page.text().indexOf("@fig-missing");
 * page.source().slice(at, at + 12).location();   // report.ipynb [cell 3, markdown]:2:9
 * }</pre>
 *
 * <p>A converted page that is loaded as a layer from its file reports its original's coordinates by
 * itself, if its sidecar is in the default folder. With another folder, use {@link #layer}.
 */
public final class SourceMaps {
  private final Path project;
  private final Path folder;
  private final Bounds bounds;

  private SourceMaps(Path project, Path folder, Bounds bounds) {
    this.project = project;
    this.folder = folder;
    this.bounds = bounds;
  }

  /** For a project that keeps its sidecars in {@code .quarto/source-maps}. */
  public static SourceMaps of(Path project) {
    return new SourceMaps(project, project.resolve(Conversion.DEFAULT_FOLDER), Bounds.DEFAULT);
  }

  /** A copy that keeps sidecars in another folder. A relative one starts at the project. */
  public SourceMaps withFolder(Path folder) {
    return new SourceMaps(project, project.resolve(folder), bounds);
  }

  /** A copy that reads originals, pages and sidecars within other limits. */
  public SourceMaps withLimits(Limits limits) {
    return new SourceMaps(project, folder, limits.bounds());
  }

  /**
   * Writes {@code report.qmd} beside {@code report.ipynb}, {@code .py}, {@code .jl} or {@code .R},
   * and its sidecar. Each file is replaced in one step, so no reader sees half of one.
   *
   * @param original a file in the project, as a path from the working directory
   * @return the {@code .qmd}
   * @throws dev.lamina.diagnostic.ConfigException if the original is malformed, a file cannot be
   *     written, or a {@code .qmd} is in the way that was written or edited by hand
   */
  public Path convert(Path original) {
    return Conversion.convert(original, project, folder, bounds);
  }

  /**
   * Reads a page with its sidecar. Without one that fits, the page maps to itself.
   *
   * @throws dev.lamina.diagnostic.ConfigException if the page cannot be read
   */
  public Page read(Path qmd) {
    List<Diagnostic> warnings = new ArrayList<>();
    SourceText text = Content.of(qmd).text(bounds.fileBytes(), warnings);
    SourceInfo source = new Sidecars(folder).sourceOf(qmd, text, bounds, warnings);
    return new Page(text.text(), source, ByteOffsets.of(qmd, text.text()), List.copyOf(warnings));
  }

  /**
   * Reads a page's front matter as {@link Layer#file(Path)} does, with sidecars from this folder.
   *
   * @throws dev.lamina.diagnostic.ConfigException if the page cannot be read or is malformed
   */
  public Layer layer(Path qmd) {
    ReadOptions options = new ReadOptions(bounds, null, new Sidecars(folder));
    return new Layer(LayerReader.read(Content.of(qmd), BuiltInFormat.MARKDOWN, options));
  }

  /** The text of a {@code .qmd}, and where each part of it came from. It is immutable. */
  public static final class Page {
    private final String text;
    private final SourceInfo source;
    private final ByteOffsets offsets;
    private final List<Diagnostic> warnings;

    private Page(String text, SourceInfo source, ByteOffsets offsets, List<Diagnostic> warnings) {
      this.text = text;
      this.source = source;
      this.offsets = offsets;
      this.warnings = warnings;
    }

    /** The whole page. */
    public String text() {
      return text;
    }

    /**
     * Where the text came from. {@link SourceInfo#slice Slice} it with offsets of {@link #text}.
     * What the converter added, such as a code fence, maps to the {@code .qmd}.
     */
    public SourceInfo source() {
      return source;
    }

    /**
     * Where a range of the file's UTF-8 bytes came from, for offsets that another tool reports.
     *
     * @throws IndexOutOfBoundsException if the range leaves the file or splits a character
     */
    public SourceInfo sourceOfBytes(long from, long to) {
      int start = offsets.toChars(from);
      int end = offsets.toChars(to);
      if (start < 0 || end < start) {
        throw new IndexOutOfBoundsException(
            "bytes " + from + " to " + to + " are not whole characters of the page");
      }
      return source.slice(start, end);
    }

    /** Warnings from reading, such as why a sidecar was not used. */
    public List<Diagnostic> warnings() {
      return warnings;
    }
  }
}
