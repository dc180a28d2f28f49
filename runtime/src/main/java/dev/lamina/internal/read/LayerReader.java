package dev.lamina.internal.read;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.StrayLines;
import dev.lamina.internal.format.document.FrontMatter;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a layer of a file, a resource or a text. Each takes the same steps: its {@link Content} is
 * decoded within the size limit, a document is unwrapped to its front matter, and the {@link
 * TextFormat} parses the text under a {@link Reading}, which holds the other limits and all
 * warnings.
 */
public final class LayerReader {
  private LayerReader() {}

  /**
   * Reads in the given format, or else in the one that the name tells.
   *
   * @throws ConfigException if the content is missing or malformed
   */
  public static Tree read(Content content, @Nullable TextFormat given, ReadOptions options) {
    Bounds bounds = options.bounds();
    TextFormat format = given != null ? given : TextFormat.find(content.name(), null);
    if (format == null) {
      // That a file is missing, or a folder, says more than that its name tells no format.
      content.bytes(bounds.fileBytes());
      throw new ConfigException(FileMessages.unknownFormat(content.name()));
    }
    List<Diagnostic> warnings = new ArrayList<>();
    String text;
    SourceInfo source;
    if (format.kind() == Input.Kind.DOCUMENT) {
      FrontMatter matter = Documents.frontMatter(content, format, options, warnings);
      warnings.addAll(matter.warnings());
      text = matter.text();
      source = matter.source();
    } else {
      SourceText whole = content.text(bounds.fileBytes(), warnings);
      text = whole.text();
      source = new SourceInfo.FileSpan(whole, 0, text.length());
    }
    Path file = content.file();
    Path folder = file == null ? null : file.toAbsolutePath().getParent();
    Reading reading =
        new Reading(new Input(content.name(), format.kind(), source, folder), text, bounds);
    for (Diagnostic warning : warnings) {
      reading.report(warning);
    }
    if (text.contains("<<<<<<<")) {
      StrayLines.checkStrings(reading);
    }
    try {
      return format.parse(content, reading, options);
    } catch (ConfigException e) {
      throw format instanceof ExternalFormat ? e : OtherFormat.explain(e, reading, format, options);
    }
  }
}
