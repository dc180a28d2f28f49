package dev.lamina.internal.discovery;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.FileMessages;
import dev.lamina.internal.read.FileValue;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The file that a variable such as {@code APP_DB_PASSWORD_FILE} names. It is read once, and only if
 * a schema asks: {@code APP_LOG_FILE} may well name a file that is huge or never still.
 */
final class NamedFile implements Supplier<Node> {
  private final ScalarNode variable;
  private final Disk disk;
  private final Bounds bounds;
  private @Nullable Node value;

  private NamedFile(ScalarNode variable, Disk disk, Bounds bounds) {
    this.variable = variable;
    this.disk = disk;
    this.bounds = bounds;
  }

  /** The same entry, able to read the file that it names. */
  static Entry attach(Entry entry, Disk disk, Bounds bounds) {
    if (!entry.mayNameAFile()
        || entry.input().namedFile() != null
        || !(entry.value() instanceof ScalarNode variable)) {
      return entry;
    }
    NamedFile file = new NamedFile(variable, disk, bounds);
    try {
      disk.mayRead(file.path());
    } catch (InvalidPathException e) {
      // It is a fault only if a schema asks for the file.
    }
    return new Entry(
        entry.input().naming(file),
        entry.start(),
        entry.end(),
        entry.key(),
        entry.syntax(),
        variable);
  }

  private Path path() {
    Path folder = variable.input().folder();
    return folder == null ? Path.of(variable.text()) : folder.resolve(variable.text());
  }

  @Override
  public synchronized Node get() {
    if (value == null) {
      value = read();
    }
    return value;
  }

  private Node read() {

    try {
      Path file = path();
      disk.readElsewhere(file);
      Input input =
          new Input(
              variable.input().layer(),
              Input.Kind.MOUNT,
              FileMessages.whole(file.toString()),
              file.toAbsolutePath().getParent());
      List<Diagnostic> warnings = new ArrayList<>();
      Node text = FileValue.of(input, Content.of(file).bytes(bounds.fileBytes()), warnings);
      // A secret in another encoding is not worth a guess.
      return warnings.isEmpty() ? text : FileValue.notText(input);
    } catch (ConfigException e) {
      return new InvalidNode(
          List.of(DiscoveryMessages.namedFile(variable, e.diagnostics().get(0))),
          List.of(variable));
    } catch (InvalidPathException e) {
      return new InvalidNode(
          List.of(DiscoveryMessages.namedFile(variable, null)), List.of(variable));
    }
  }
}
