package dev.lamina.internal.discovery;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.FileMessages;
import dev.lamina.internal.read.LayerReader;
import dev.lamina.internal.read.ReadOptions;
import dev.lamina.internal.read.TextFormat;
import dev.lamina.internal.read.TreeWriter;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo;
import dev.lamina.spi.LayerSource;
import dev.lamina.spi.LayerWriter;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link LayerSource} gave when it was asked once. Layers are finished only when it has
 * given all, so that one report has every fault. A file that an earlier reading had too is not
 * parsed again.
 */
public final class SourceReading {
  private record Given(String name, String shownAs, ByteBuffer content) {}

  private final List<Tree> layers = new ArrayList<>();
  private final List<Diagnostic> errors = new ArrayList<>();
  private final Map<Given, Tree> files = new HashMap<>();

  /** Kept because a name with no built-in format costs a search of the class path. */
  private final Map<String, Optional<TextFormat>> formats = new HashMap<>();

  private boolean failed;

  private SourceReading() {}

  /**
   * Asks a source.
   *
   * @param known whether what the source last heard will do
   */
  public static SourceReading of(
      LayerSource source, boolean known, ReadOptions options, @Nullable SourceReading earlier) {
    SourceReading reading = new SourceReading();
    Gathering given = reading.new Gathering(options, earlier == null ? reading : earlier);
    try {
      if (known) {
        source.readKnown(given);
      } else {
        source.read(given);
      }
      given.pending.forEach(reading::finish);
    } catch (Exception | LinkageError e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      List<Diagnostic> faults = faults(source, given.latest, e);
      reading.errors.addAll(faults);
      reading.failed =
          faults.stream().anyMatch(fault -> fault.code().equals(DiagnosticCode.SOURCE_FAILED.id()));
    }
    return reading;
  }

  /** Words what a source threw. It goes by the name of its last layer, or else of its class. */
  public static List<Diagnostic> faults(
      LayerSource source, @Nullable String layer, Throwable thrown) {
    if (thrown instanceof ConfigException refusal) {
      return refusal.diagnostics();
    }
    String name =
        layer != null ? layer : source.getClass().getName().replaceFirst("\\$\\$Lambda.*", "");
    return List.of(
        FileMessages.failed(
            name, new SourceInfo.Provenance(SourceInfo.Provenance.Kind.CODE, name), thrown));
  }

  /** Whether the source could not be read, which may pass with no change to what it holds. */
  public boolean failed() {
    return failed;
  }

  void addTo(Discovery run) {
    List<Diagnostic> all = new ArrayList<>(errors);
    for (Tree layer : layers) {
      try {
        run.add(layer);
      } catch (ConfigException e) {
        all.addAll(e.diagnostics());
      }
    }
    if (!all.isEmpty()) {
      throw new ConfigException(all);
    }
  }

  private void finish(Supplier<Tree> layer) {
    try {
      layers.add(layer.get());
    } catch (ConfigException e) {
      errors.addAll(e.diagnostics());
    }
  }

  private static Tree parse(Given file, TextFormat format, ReadOptions options) {
    byte[] bytes = new byte[file.content.capacity()];
    file.content.get(0, bytes);
    Content content =
        new Content(file.shownAs) {
          @Override
          public InputStream open() {
            return new ByteArrayInputStream(bytes);
          }
        };
    Tree tree = LayerReader.read(content, format, options);
    // A key such as color.r only looks like a file, and its value would be lost unseen.
    if (tree.root() instanceof MapNode root
        && root.entries().isEmpty()
        && new String(bytes, StandardCharsets.UTF_8).strip().matches("\\w.*")) {
      List<Diagnostic> warnings = new ArrayList<>(tree.warnings());
      warnings.add(takenForFile(file));
      return new Tree(tree.name(), tree.root(), tree.inputs(), warnings);
    }
    return tree;
  }

  private static Diagnostic takenForFile(Given file) {
    return DiagnosticCode.NEAR_MISS
        .warning(
            Escapes.visible(file.name) + " is named as a file, and as one it sets nothing",
            FileMessages.whole(file.shownAs))
        .withDetail("if it is a single value, write / in place of the last dot in its name");
  }

  private final class Gathering implements LayerSource.Output {
    private final ReadOptions options;
    private final SourceReading earlier;
    private final List<Supplier<Tree>> pending = new ArrayList<>();
    private @Nullable String latest;

    Gathering(ReadOptions options, SourceReading earlier) {
      this.options = options;
      this.earlier = earlier;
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
      Optional<TextFormat> format = formatOf(name);
      if (format.isPresent()) {
        // A copy, since the source may fill the same array for its next file.
        Given file = new Given(name, shownAs, ByteBuffer.wrap(content.clone()));
        pending.add(() -> treeOf(file, format.get()));
      }
      return format.isPresent();
    }

    private Optional<TextFormat> formatOf(String name) {
      if (name.indexOf('.') < 0) {
        return Optional.empty();
      }
      Optional<TextFormat> format =
          earlier.formats.containsKey(name)
              ? earlier.formats.get(name)
              : Optional.ofNullable(TextFormat.find(name, null));
      formats.put(name, format);
      return format;
    }

    private Tree treeOf(Given file, TextFormat format) {
      Tree known = earlier.files.get(file);
      Tree tree = known != null ? known : parse(file, format, options);
      files.put(file, tree);
      return tree;
    }
  }
}
