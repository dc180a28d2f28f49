package dev.lamina.internal.read;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What applies to the reading of every file.
 *
 * @param tomlContext what {@code ${name}} means to TOML's {@code <<}
 * @param environment null for the process's own, which is not fetched until it is needed
 */
public record ReadOptions(
    Bounds bounds,
    @Nullable MapNode tomlContext,
    PageSources pages,
    @Nullable Map<String, String> environment) {
  public ReadOptions(Bounds bounds, @Nullable MapNode tomlContext, PageSources pages) {
    this(bounds, tomlContext, pages, null);
  }

  public Map<String, String> variables() {
    return environment != null ? environment : System.getenv();
  }

  /** Knows which pages were converted from other files. */
  public interface PageSources {
    /** Where a page's text came from: its original, or else the page itself. */
    SourceInfo sourceOf(Path file, SourceText page, Bounds bounds, List<Diagnostic> warnings);
  }
}
