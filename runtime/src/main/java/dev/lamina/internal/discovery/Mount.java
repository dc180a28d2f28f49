package dev.lamina.internal.discovery;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.FileMessages;
import dev.lamina.internal.read.FileValue;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Tree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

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
      Entry entry = FileValue.entry(input, key, folder.resolve(name).toString(), bytes, warnings);
      entries.add(entry);
      inputs.add(entry.input());
      inputs.add(entry.value().input());
    } catch (ConfigException e) {
      errors.addAll(e.diagnostics());
    }
  }

  private Tree finish() {
    if (!errors.isEmpty()) {
      throw new ConfigException(errors);
    }
    return new Tree(input.layer(), new MapNode(input, 0, 0, entries), inputs, warnings);
  }
}
