package dev.lamina.internal.discovery;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.format.process.ArgumentsReader;
import dev.lamina.internal.read.TextFormat;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tags;
import dev.lamina.internal.tree.Tree;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The {@code --config PATH} argument, which names a file and sets no key. */
final class ConfigArgument {
  static final String KEY = "config";

  private ConfigArgument() {}

  /** The chain with the named files in the project file's place. */
  static List<Source> apply(List<Source> chain) {
    List<Path> files = new ArrayList<>();
    for (Source source : chain) {
      if (source instanceof Source.Arguments arguments) {
        collect(arguments.words(), files);
      }
    }
    if (files.isEmpty()) {
      return chain;
    }
    List<Source> changed = new ArrayList<>(chain);
    int at = projectFile(chain);
    TextFormat format = at < 0 ? null : ((PathAddress) changed.remove(at)).format();
    at = at < 0 ? firstOverride(chain) : at;
    for (Path file : files) {
      changed.add(at++, new PathAddress(file, TextFormat.find(file.toString(), format), true));
    }
    return changed;
  }

  private static void collect(List<String> words, List<Path> files) {
    try {
      for (Entry entry : ((MapNode) ArgumentsReader.read(words).root()).entries()) {
        if (entry.key().equals(KEY)) {
          files.add(path(entry));
        }
      }
    } catch (ConfigException reportedInItsTurn) {
      // The arguments are read again as a layer, which keeps the errors in layer order.
    }
  }

  /** The arguments as a layer. */
  static Tree without(Tree arguments) {
    MapNode root = (MapNode) arguments.root();
    List<Entry> keys = new ArrayList<>();
    for (Entry entry : root.entries()) {
      if (entry.key().equals(KEY)) {
        path(entry);
      } else {
        keys.add(entry);
      }
    }
    return arguments.withRoot(MapNode.at(root, Tags.NONE, keys));
  }

  private static Path path(Entry entry) {
    ScalarNode value = (ScalarNode) entry.value();
    if (value.type() == ScalarNode.Type.FLAG || value.text().isEmpty()) {
      throw new ConfigException(DiscoveryMessages.configWithoutPath(entry.source()));
    }
    try {
      return Path.of(value.text());
    } catch (InvalidPathException e) {
      throw new ConfigException(
          DiscoveryMessages.configWithoutPath(entry.source()).withDetail(e.getReason()));
    }
  }

  private static int projectFile(List<Source> chain) {
    int at = chain.size() - 1;
    while (at >= 0 && !(chain.get(at) instanceof PathAddress file && !file.holdsVariables())) {
      at--;
    }
    return at;
  }

  /** Where a project file belongs in a chain that has none. Any file left in it is a .env file. */
  private static int firstOverride(List<Source> chain) {
    int at = 0;
    while (!(chain.get(at) instanceof PathAddress
        || chain.get(at) instanceof Source.Environment
        || chain.get(at) instanceof Source.SystemProperties
        || chain.get(at) instanceof Source.Arguments)) {
      at++;
    }
    return at;
  }
}
