package dev.lamina.internal.discovery;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.FileMessages;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.Tree;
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
      MountedFiles files = new MountedFiles(folder, bounds);
      Mount mount = new Mount(folder, bounds);
      mount.readAll(files);
      if (files.isCurrent()) {
        return mount.finish();
      }
    }
    throw new ConfigException(DiscoveryMessages.restless(folder));
  }

  private void readAll(MountedFiles files) {
    try {
      files.list().forEach(this::readFile);
    } catch (IOException e) {
      errors.add(DiscoveryMessages.unreadableFolder(folder, e));
    } catch (ConfigException e) {
      errors.addAll(e.diagnostics());
    }
  }

  private void readFile(Path name, Path file) {
    try {
      byte[] bytes = Content.of(file).bytes(bounds.fileBytes());
      String key = name.toString().replace(name.getFileSystem().getSeparator(), ".");
      // The key has no text, or the snippet for a mistyped name would show the file's secret.
      Input keyPart = input.part(key, FileMessages.whole(folder.resolve(name).toString()));
      Node value = FileValue.of(keyPart, bytes, warnings);
      entries.add(new Entry(keyPart, 0, 0, key, syntax(key), value));
      inputs.add(keyPart);
      inputs.add(value.input());
    } catch (ConfigException e) {
      errors.addAll(e.diagnostics());
    }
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
