package dev.lamina.internal.read;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.StrayLines;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceText;
import dev.lamina.spi.FormatReader;
import java.util.Arrays;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** A format that a {@link FormatReader} on the class path or module path reads. */
final class ExternalFormat implements TextFormat {
  private final FormatReader reader;

  private ExternalFormat(FormatReader reader) {
    this.reader = reader;
  }

  /** The first reader that names a file's extension, or null. */
  static @Nullable TextFormat ofName(String file) {
    String name = file.toLowerCase(Locale.ROOT);
    try {
      for (ClassLoader loader :
          Arrays.asList(
              Thread.currentThread().getContextClassLoader(),
              FormatReader.class.getClassLoader())) {
        for (FormatReader reader : ServiceLoader.load(FormatReader.class, loader)) {
          if (reader.extensions().stream().anyMatch(extension -> name.endsWith("." + extension))) {
            return new ExternalFormat(reader);
          }
        }
      }
      return null;
    } catch (ServiceConfigurationError | RuntimeException | LinkageError e) {
      throw new ConfigException(FileMessages.failed(file, FileMessages.whole(file), e));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ExternalFormat that && reader.getClass() == that.reader.getClass();
  }

  @Override
  public int hashCode() {
    return reader.getClass().hashCode();
  }

  @Override
  public Input.Kind kind() {
    return Input.Kind.FILE;
  }

  @Override
  public Tree parse(Content content, Reading reading, ReadOptions options) {
    SourceText file = reading.input().source().spans().get(0).source();
    TreeWriter out = new TreeWriter(reading);
    try {
      reader.read(file, out, new ReaderContext(file, content, out, options));
      return out.finish();
    } catch (ConfigException e) {
      // The reading can tell a merge conflict, or an encoding, that lies behind a syntax error.
      Diagnostic first = e.diagnostics().get(0);
      boolean malformedHere =
          e.diagnostics().size() == 1
              && StrayLines.isMalformed(first)
              && first.source() instanceof SourceInfo.FileSpan span
              && span.source().equals(file);
      throw malformedHere ? reading.fail(first) : e;
    } catch (Exception | LinkageError | StackOverflowError e) {
      throw reading.fail(
          FileMessages.failed(content.name(), FileMessages.whole(content.name()), e));
    }
  }
}
