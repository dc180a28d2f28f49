package dev.lamina.internal.sourcemap;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sidecar of a {@code .qmd}. A sidecar is named for the original's path in its project,
 * and any folder above the {@code .qmd} may be that project. Where there are no sidecars, this
 * costs one look at the disk for each such folder.
 */
final class SidecarLookup {
  private static final String QMD = ".qmd";

  private final Path qmd;
  private final SourceText page;
  private final Bounds bounds;
  private @Nullable Diagnostic firstFault;

  SidecarLookup(Path qmd, SourceText page, Bounds bounds) {
    this.qmd = qmd;
    this.page = page;
    this.bounds = bounds;
  }

  SourceInfo map(@Nullable Path folder, List<Diagnostic> warnings) {
    SourceInfo mapped = qmd.toString().endsWith(QMD) ? search(folder) : null;
    if (mapped == null && firstFault != null) {
      warnings.add(firstFault);
    }
    return mapped != null ? mapped : new FileSpan(page, 0, page.text().length());
  }

  private @Nullable SourceInfo search(@Nullable Path folder) {
    Path home = Objects.requireNonNull(qmd.toAbsolutePath().normalize().getParent());
    for (Path project = home; project != null; project = project.getParent()) {
      Path maps =
          folder == null
              ? project.resolve(Conversion.DEFAULT_FOLDER)
              : folder.toAbsolutePath().normalize();
      if (Files.isDirectory(maps)) {
        Path mirror = maps.resolve(project.relativize(home));
        for (String name : Files.isDirectory(mirror) ? originalNames() : List.<String>of()) {
          SourceInfo mapped =
              attempt(mirror.resolve(name + ".json"), qmd.resolveSibling(name), project, maps);
          if (mapped != null) {
            return mapped;
          }
        }
      }
    }
    return null;
  }

  /**
   * {@code a.qmd} may come from {@code a.py} or {@code a.R}, and {@code a.py.qmd} from the first.
   */
  private List<String> originalNames() {
    String name = String.valueOf(qmd.getFileName());
    String stem = name.substring(0, name.length() - QMD.length());
    List<String> names = new ArrayList<>();
    for (String extension : Conversion.EXTENSIONS) {
      names.add(stem + extension);
      names.add(stem + extension.toUpperCase(Locale.ROOT));
      if (stem.toLowerCase(Locale.ROOT).endsWith(extension)) {
        names.add(stem);
      }
    }
    return names;
  }

  private @Nullable SourceInfo attempt(Path sidecar, Path original, Path project, Path maps) {
    if (!Files.isRegularFile(sidecar)) {
      return null;
    }
    try {
      return new Alignment(qmd, page, original, project, bounds)
          .of(SidecarReader.read(sidecar, bounds));
    } catch (Sidecar.Unusable e) {
      // With a folder outside the supposed project, this may be the sidecar of a namesake
      // elsewhere.
      if (firstFault == null && (maps.startsWith(project) || Files.exists(original))) {
        firstFault = SidecarMessages.ignored(sidecar, qmd, e);
      }
      return null;
    }
  }
}
