package dev.lamina;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.discovery.LayerInUse;
import dev.lamina.internal.format.process.ArgumentsReader;
import dev.lamina.internal.format.process.EnvironmentReader;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.LayerReader;
import dev.lamina.internal.read.ReadOptions;
import dev.lamina.internal.read.TextFormat;
import dev.lamina.internal.read.TreeWriter;
import dev.lamina.internal.sourcemap.Sidecars;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Tree;
import dev.lamina.spi.LayerWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * One source of configuration, already read. It is immutable, and can take part in any number of
 * {@link Layers}.
 *
 * <pre>{@code
 * Layers base = Layers.of(Layer.file(Path.of("app.yaml")));
 * Layers tenant = base.with(Layer.of("tenant", Map.of("title", "Acme")));
 * }</pre>
 *
 * <p>Each factory throws a {@link ConfigException} if its source is missing or malformed.
 */
public final class Layer {
  private static final ReadOptions DEFAULTS =
      new ReadOptions(Bounds.DEFAULT, null, new Sidecars(null));

  /** With the parts of all profiles, for a builder to choose from. */
  private final Tree read;

  private final Tree tree;

  Layer(Tree read) {
    this.read = read;
    this.tree = read.dependsOnItsUse() ? LayerInUse.alone(read) : read;
  }

  /** Reads a file now, in the format that its extension names. */
  public static Layer file(Path file) {
    return new Layer(LayerReader.read(Content.of(file), TextFormat.of(file.toString()), DEFAULTS));
  }

  /** Reads a file now, in the given format. */
  public static Layer file(Path file, Format format) {
    return new Layer(LayerReader.read(Content.of(file), format.reader(), DEFAULTS));
  }

  /** Reads text. The name is what origins and errors show. */
  public static Layer parse(String name, String text, Format format) {
    return new Layer(LayerReader.read(Content.of(name, text), format.reader(), DEFAULTS));
  }

  /**
   * Takes values from code: maps, collections, arrays, nulls, text, and objects that already have
   * the getter's type. A key may end in a tag, as in {@code "hosts!prefer"}. The containers are
   * copied.
   */
  public static Layer of(String name, Map<String, ?> values) {
    return new Layer(CodeValues.layer(name, values));
  }

  /**
   * Takes values that each have a place of their own, within the default limits.
   *
   * @see LayerWriter
   */
  public static Layer write(String name, Consumer<LayerWriter> values) {
    TreeWriter writer = TreeWriter.named(name, Bounds.DEFAULT);
    values.accept(writer);
    return new Layer(writer.finish());
  }

  /**
   * Takes the variables whose names start with the prefix and an underscore; with an empty prefix,
   * all of them.
   */
  public static Layer env(String prefix, Map<String, String> variables) {
    return new Layer(EnvironmentReader.read(prefix, variables));
  }

  /**
   * Takes {@code --key=value}, {@code --key value} and {@code --flag} from a command line, up to
   * {@code --}.
   */
  public static Layer args(String... arguments) {
    return new Layer(ArgumentsReader.read(List.of(arguments)));
  }

  /** The name that origins and errors show. */
  public String name() {
    return tree.name();
  }

  Tree asRead() {
    return read;
  }

  Tree tree() {
    return tree;
  }

  @Override
  public String toString() {
    return Escapes.visible(name());
  }
}
