package dev.lamina.internal.discovery;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.FileMessages;
import dev.lamina.internal.read.LayerReader;
import dev.lamina.internal.read.ReadOptions;
import dev.lamina.internal.read.TextFormat;
import dev.lamina.internal.read.TreeWriter;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo;
import dev.lamina.spi.LayerSource;
import dev.lamina.spi.LayerWriter;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A source of the app's own. */
public record ExternalSource(LayerSource source) implements Source {
  public static Source of(LayerSource source) {
    return new ExternalSource(source);
  }

  @Override
  public void addTo(Discovery run) {
    Gathering layers = new Gathering(run.chain().reading());
    List<Diagnostic> errors = new ArrayList<>();
    try {
      source.read(layers);
      for (Supplier<Tree> layer : layers.pending) {
        try {
          run.add(layer.get());
        } catch (ConfigException e) {
          errors.addAll(e.diagnostics());
        }
      }
    } catch (ConfigException e) {
      errors.addAll(e.diagnostics());
    } catch (Exception | LinkageError e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      String name =
          layers.latest != null
              ? layers.latest
              : source.getClass().getName().replaceFirst("\\$\\$Lambda.*", "");
      errors.add(
          FileMessages.failed(
              name, new SourceInfo.Provenance(SourceInfo.Provenance.Kind.CODE, name), e));
    }
    if (!errors.isEmpty()) {
      throw new ConfigException(errors);
    }
  }

  /** Layers are finished only once the source has given all, so that one report has every fault. */
  private static final class Gathering implements LayerSource.Output {
    private final ReadOptions options;
    private final List<Supplier<Tree>> pending = new ArrayList<>();
    private @Nullable String latest;

    Gathering(ReadOptions options) {
      this.options = options;
    }

    @Override
    public LayerWriter add(String name) {
      TreeWriter writer = TreeWriter.named(name, options.bounds());
      pending.add(writer::finish);
      latest = name;
      return writer;
    }

    @Override
    public boolean addFile(String name, String shownAs, byte[] content) {
      TextFormat format = TextFormat.find(name, null);
      Content bytes =
          new Content(shownAs) {
            @Override
            public InputStream open() {
              return new ByteArrayInputStream(content);
            }
          };
      return format != null && pending.add(() -> LayerReader.read(bytes, format, options));
    }
  }
}
