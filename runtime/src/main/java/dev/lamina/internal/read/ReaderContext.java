package dev.lamina.internal.read;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceText;
import dev.lamina.spi.FormatReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What a {@link FormatReader} may ask for while it reads one file. */
final class ReaderContext implements FormatReader.Context {
  private final Content main;
  private final TreeWriter out;
  private final ReadOptions options;
  private final Map<SourceText, Content> contents = new HashMap<>();
  private final Map<Path, SourceText> onDisk = new HashMap<>();

  ReaderContext(SourceText text, Content content, TreeWriter out, ReadOptions options) {
    this.main = content;
    this.out = out;
    this.options = options;
    know(text, content);
  }

  @Override
  public Optional<SourceText> include(SourceText from, String path) {
    return Optional.ofNullable(contentOf(from).sibling(path)).map(this::read);
  }

  @Override
  public Optional<SourceText> file(Path path) {
    // As a sibling of the main file, it is watched when that is.
    Content content =
        main.file() != null
            ? main.sibling(path.toAbsolutePath().toString())
            : Files.exists(path) ? Content.of(path) : null;
    return Optional.ofNullable(content).map(this::read);
  }

  @Override
  public List<SourceText> resources(SourceText from, String path) {
    Content content = contentOf(from);
    // A resource may have a class loader of its own, which is asked first.
    Content own = content.file() == null ? content.sibling(path) : null;
    List<Content> others =
        own != null
            ? ResourceContent.all(own.name())
            : content.file() != null || path.startsWith("/")
                ? ResourceContent.all(path)
                : List.of();
    return Stream.concat(Stream.ofNullable(own), others.stream())
        .map(this::read)
        .distinct()
        .toList();
  }

  private Content contentOf(SourceText text) {
    return Objects.requireNonNull(contents.get(text), "that file was not read here");
  }

  private SourceText read(Content content) {
    Path file = content.file();
    SourceText text = file == null ? null : onDisk.get(identity(file));
    if (text == null) {
      List<Diagnostic> warnings = new ArrayList<>();
      text = content.text(options.bounds().fileBytes(), warnings);
      warnings.forEach(out::warn);
      know(text, content);
    }
    return text;
  }

  private void know(SourceText text, Content content) {
    Path file = content.file();
    contents.putIfAbsent(text, content);
    out.places().locate(text, file);
    if (file != null) {
      onDisk.put(identity(file), text);
    }
  }

  /** A link to the file itself is not followed, since paths in it start from the link's folder. */
  private static Path identity(Path file) {
    Path absolute = file.toAbsolutePath();
    Path folder = absolute.getParent();
    try {
      return folder == null ? absolute : folder.toRealPath().resolve(absolute.getFileName());
    } catch (IOException gone) {
      return absolute;
    }
  }

  @Override
  public Map<String, String> variables() {
    return options.variables();
  }

  @Override
  public int maxDepth() {
    return options.bounds().depth();
  }

  @Override
  public int maxNodes() {
    return options.bounds().nodes();
  }

  @Override
  public int maxPlaceholderChars() {
    return options.bounds().placeholderChars();
  }
}
