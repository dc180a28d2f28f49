package dev.lamina.internal.discovery;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What stands in the list of layers for an optional file that is not there. */
final class AbsentFiles {
  private static final Map<String, String> TWINS =
      Map.of("yaml", "yml", "yml", "yaml", "json", "jsonc", "jsonc", "json");

  private AbsentFiles() {}

  /** An empty layer, so that the error for a missing value can say where a file was looked for. */
  static Tree layer(String name, List<Diagnostic> warnings) {
    String shown = DiscoveryMessages.absent(name);
    Input input =
        new Input(
            shown,
            Input.Kind.FILE,
            new SourceInfo.Provenance(SourceInfo.Provenance.Kind.FILE, shown),
            null);
    return new Tree(shown, MapNode.empty(input), List.of(input), warnings);
  }

  /** An app that looks for app.yaml passes over app.yml, unless it looks for that too. */
  static void warnOfTwins(List<FileAddress> absent, List<Tree> trees) {
    Set<String> read = new HashSet<>();
    for (Tree tree : trees) {
      read.add(tree.name());
    }
    for (FileAddress address : absent) {
      String name = PathAddress.fileName(address.name());
      int dot = name.lastIndexOf('.') + 1;
      String extension = name.substring(dot);
      // Notepad adds .txt, and Windows then hides it.
      FileAddress twin =
          address.beside(
              name.substring(0, dot) + TWINS.getOrDefault(extension, extension + ".txt"));
      if (!read.contains(twin.name()) && twin.exists()) {
        String shown = DiscoveryMessages.absent(address.name());
        trees.replaceAll(
            tree ->
                tree.name().equals(shown)
                    ? layer(
                        address.name(),
                        List.of(DiscoveryMessages.otherExtension(address.name(), twin.name())))
                    : tree);
      }
    }
  }
}
