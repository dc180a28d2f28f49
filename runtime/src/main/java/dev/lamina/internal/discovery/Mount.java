package dev.lamina.internal.discovery;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.Decoding;
import dev.lamina.internal.read.FileMessages;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads a folder in which each file's name is a key and its text the value. */
final class Mount {
  private static final int ATTEMPTS = 100;

  private final Path folder;
  private final Bounds bounds;
  private final Input input;
  private final List<Input> inputs = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final List<Diagnostic> errors = new ArrayList<>();

  private Mount(Path folder, Bounds bounds) {
    this.folder = folder;
    this.bounds = bounds;
    this.input =
        new Input(
            folder.toString(),
            Input.Kind.MOUNT,
            FileMessages.whole(folder.toString()),
            folder.toAbsolutePath());
    inputs.add(input);
  }

  static Tree read(Path folder, Bounds bounds) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Path generation = MountedFiles.generation(folder);
      Mount mount = new Mount(folder, bounds);
      mount.readAll(generation);
      // Kubernetes deletes a generation once it has swapped the link, so part may have been missed.
      if (generation.equals(MountedFiles.generation(folder))) {
        return mount.finish();
      }
    }
    throw new ConfigException(DiscoveryMessages.restless(folder));
  }

  private void readAll(Path generation) {
    try {
      for (Path name : MountedFiles.list(generation, bounds)) {
        readFile(generation.resolve(name), name);
      }
    } catch (IOException e) {
      errors.add(DiscoveryMessages.unreadableFolder(folder, e));
    } catch (ConfigException e) {
      errors.addAll(e.diagnostics());
    }
  }

  private void readFile(Path file, Path name) {
    try {
      byte[] bytes = Content.of(file).bytes(bounds.fileBytes());
      String key = name.toString().replace(name.getFileSystem().getSeparator(), ".");
      // The key has no text, or the snippet for a mistyped name would show the file's secret.
      Input keyPart = input.part(key, FileMessages.whole(folder.resolve(name).toString()));
      Node value = value(keyPart, key, bytes);
      entries.add(new Entry(keyPart, 0, 0, key, syntax(key), value));
      inputs.add(keyPart);
      inputs.add(value.input());
    } catch (ConfigException e) {
      errors.addAll(e.diagnostics());
    }
  }

  /**
   * A Secret often holds a keystore beside its texts. That is a fault only if a getter reads it.
   */
  private Node value(Input keyPart, String key, byte[] bytes) {
    List<Diagnostic> found = new ArrayList<>();
    SourceText file;
    try {
      file = Decoding.decode(keyPart.source().toString(), bytes, found);
    } catch (ConfigException e) {
      Diagnostic binary = DiscoveryMessages.notText(keyPart.source());
      return new InvalidNode(List.of(binary), List.of(new NullNode(keyPart, 0, 0, false)));
    }
    String text = file.text();
    FileSpan all = new FileSpan(file, 0, text.length());
    for (Diagnostic warning : found) {
      // No key stands in the text to show whether it is a secret.
      warnings.add(warning.withSecrets(List.of(all)));
    }
    int end = text.length() - (text.endsWith("\r\n") ? 2 : text.endsWith("\n") ? 1 : 0);
    return new ScalarNode(
        input.part(key, all), 0, end, text.substring(0, end), ScalarNode.Type.STRING);
  }

  private static Entry.Syntax syntax(String key) {
    boolean variable =
        key.indexOf('.') < 0 && (key.indexOf('_') >= 0 || key.equals(key.toUpperCase(Locale.ROOT)));
    return variable ? Entry.Syntax.ENVIRONMENT : Entry.Syntax.DOTTED;
  }

  private Tree finish() {
    if (!errors.isEmpty()) {
      throw new ConfigException(errors);
    }
    return new Tree(input.layer(), new MapNode(input, 0, 0, entries), inputs, warnings);
  }
}
