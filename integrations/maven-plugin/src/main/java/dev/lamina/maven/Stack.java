package dev.lamina.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;

/** Files that are checked together, lowest first. */
record Stack(String name, List<Path> files) {
  /** The base, if there is one, and the base beneath each other file. */
  static List<Stack> all(List<Path> base, List<Path> each, Path folder)
      throws MojoFailureException {
    List<Stack> stacks = new ArrayList<>();
    if (!base.isEmpty()) {
      stacks.add(new Stack(PluginMessages.BASE_ALONE, base));
    }
    for (Path top : each) {
      // config/*.yaml also matches config/defaults.yaml, whose lists would be added to themselves.
      if (!base.contains(top)) {
        Path name = top.startsWith(folder) ? folder.relativize(top) : top;
        stacks.add(
            new Stack(name.toString(), Stream.concat(base.stream(), Stream.of(top)).toList()));
      }
    }
    if (stacks.isEmpty()) {
      throw PluginMessages.noFilesNamed();
    }
    return stacks;
  }

  Path top() {
    return files.get(files.size() - 1);
  }
}
