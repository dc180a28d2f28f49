package dev.lamina;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.discovery.Options;
import dev.lamina.internal.discovery.Parser;
import dev.lamina.internal.io.TextFiles;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceText;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A format, as discovery sees it.
 *
 * @param format null if nothing tells it, which is an error once there is something to read
 */
record FormatParser(@Nullable Format format, String envPrefix) implements Parser {
  static final FormatParser BY_NAME = new FormatParser(null, "");

  static Parser of(Format format) {
    return new FormatParser(Objects.requireNonNull(format, "format"), "");
  }

  @Override
  public Tree file(Path file, Options options) {
    if (format == null) {
      // That a file is missing, or a folder, says more than that its name tells no format.
      TextFiles.readBytes(file, options.bounds().fileBytes());
    }
    return parsers(options).file(file, formatOf(file.toString()));
  }

  @Override
  public Tree file(Path file, Supplier<byte[]> bytes, Options options) {
    if (format == null || Parsers.documentKind(format) != null) {
      return file(file, options);
    }
    List<Diagnostic> warnings = new ArrayList<>();
    SourceText text = TextFiles.decode(file.toString(), bytes.get(), warnings);
    return parsers(options).parse(text, format, file.toAbsolutePath().getParent(), warnings);
  }

  @Override
  public Tree stream(String name, InputStream in, Options options) {
    Bounds bounds = options.bounds();
    long limit = format == Format.NOTEBOOK ? bounds.notebookBytes() : bounds.fileBytes();
    List<Diagnostic> warnings = new ArrayList<>();
    SourceText text = TextFiles.read(name, in, limit, warnings);
    return parsers(options).parse(text, formatOf(name), null, warnings);
  }

  @Override
  public Tree text(String name, String text, Options options) {
    return parsers(options).text(name, text, formatOf(name));
  }

  @Override
  public Parser forName(String name) {
    Format told = Format.find(name);
    return told == null ? this : new FormatParser(told, envPrefix);
  }

  @Override
  public boolean readsVariables() {
    return format == Format.ENV;
  }

  private Format formatOf(String name) {
    return format != null ? format : Format.of(name);
  }

  private Parsers parsers(Options options) {
    return new Parsers(options.bounds(), options.tomlContext(), options.sourceMaps(), envPrefix);
  }
}
