package dev.lamina.internal.read;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceText;
import dev.lamina.spi.FormatReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
    Includes includes = new Includes(out, options);
    includes.know(file, content);
    try {
      reader.read(file, out, includes);
      return out.finish();
    } catch (ConfigException e) {
      throw e;
    } catch (Exception | LinkageError | StackOverflowError e) {
      throw reading.fail(
          FileMessages.failed(content.name(), FileMessages.whole(content.name()), e));
    }
  }

  private static final class Includes implements FormatReader.Context {
    private final TreeWriter out;
    private final ReadOptions options;
    private final Map<SourceText, Content> contents = new HashMap<>();

    Includes(TreeWriter out, ReadOptions options) {
      this.out = out;
      this.options = options;
    }

    void know(SourceText text, Content content) {
      contents.put(text, content);
      out.places().locate(text, content.file());
    }

    @Override
    public Optional<SourceText> include(SourceText from, String path) {
      Content content =
          Objects.requireNonNull(contents.get(from), "that file was not read here").sibling(path);
      if (content == null) {
        return Optional.empty();
      }
      List<Diagnostic> warnings = new ArrayList<>();
      SourceText text = content.text(options.bounds().fileBytes(), warnings);
      warnings.forEach(out::warn);
      know(text, content);
      return Optional.of(text);
    }

    @Override
    public Map<String, String> variables() {
      return options.variables();
    }

    @Override
    public int maxDepth() {
      return options.bounds().depth();
    }
  }
}
