package dev.lamina.internal.sourcemap;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.read.ReadOptions;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceText;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Leads from converted pages to their originals.
 *
 * @param folder where sidecars lie, or null for the default folder of each possible project
 */
public record Sidecars(@Nullable Path folder) implements ReadOptions.PageSources {
  @Override
  public SourceInfo sourceOf(Path file, SourceText page, Bounds bounds, List<Diagnostic> warnings) {
    return new SidecarLookup(file, page, bounds).map(folder, warnings);
  }
}
