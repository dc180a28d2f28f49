package dev.lamina.internal.discovery;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.format.process.ArgumentsReader;
import dev.lamina.internal.format.process.EnvironmentReader;
import dev.lamina.internal.format.process.FlatLayer;
import dev.lamina.internal.format.process.SystemPropertiesReader;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.LayerReader;
import dev.lamina.internal.read.TextFormat;
import dev.lamina.internal.tree.Tree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One link of a builder's chain. It gives any number of layers. */
public interface Source {
  void addTo(Discovery run);

  /** A file on the class path. */
  record Resource(ClassLoader loader, String name, boolean required) implements Source {
    @Override
    public void addTo(Discovery run) {
      String plain = name.startsWith("/") ? name.substring(1) : name;
      run.addWithProfiles(
          new ResourceAddress(loader, plain, TextFormat.find(name, null), required));
    }
  }

  /** An app's file among the user's settings. */
  record UserConfig(String app, String file) implements Source {
    @Override
    public void addTo(Discovery run) {
      Path folder = UserFolder.find(run.chain().variables(), System.getProperties());
      if (folder != null) {
        run.addWithProfiles(
            new PathAddress(folder.resolve(app).resolve(file), TextFormat.find(file, null), false));
      }
    }
  }

  /** One file from each folder between a root and a leaf. */
  record Hierarchy(Path root, Path leaf, String file) implements Source {
    @Override
    public void addTo(Discovery run) {
      Path below = leafFromRoot();
      Path folder = root;
      run.addWithProfiles(
          new PathAddress(folder.resolve(file), TextFormat.find(file, null), false));
      for (Path step : below) {
        folder = folder.resolve(step);
        if (!step.toString().isEmpty() && !Files.isRegularFile(folder)) {
          run.addWithProfiles(
              new PathAddress(folder.resolve(file), TextFormat.find(file, null), false));
        }
      }
    }

    private Path leafFromRoot() {
      Path top = root.toAbsolutePath().normalize();
      Path bottom = leaf.toAbsolutePath().normalize();
      if (!bottom.startsWith(top)) {
        // One of them may have been named through a link.
        top = PathAddress.real(root);
        bottom = PathAddress.real(leaf);
      }
      if (!bottom.startsWith(top)) {
        throw new ConfigException(DiscoveryMessages.leafOutsideRoot(root, leaf));
      }
      return top.relativize(bottom);
    }
  }

  /** A folder with one file for each key. */
  record KeyPerFile(Path folder, boolean required) implements Source {
    @Override
    public void addTo(Discovery run) {
      boolean absent = !required && run.disk().isAbsent(folder);
      run.add(
          absent
              ? AbsentFiles.layer(folder.toString(), List.of())
              : run.disk().mount(folder, run.chain().reading()));
    }
  }

  /** A source that an app can replace by its name. */
  interface Named extends Source {
    String name();
  }

  /** A layer that has been read already. */
  record Given(String name, Tree tree) implements Named {
    @Override
    public void addTo(Discovery run) {
      run.add(tree);
    }
  }

  /** Text in memory. */
  record Text(Content content, TextFormat format) implements Named {
    @Override
    public String name() {
      return content.name();
    }

    @Override
    public void addTo(Discovery run) {
      Tree tree = run.disk().constants().get(content);
      if (tree == null) {
        tree = LayerReader.read(content, format, run.chain().reading());
        run.disk().constants().put(content, tree);
      }
      run.add(tree);
    }
  }

  /** The variables under a prefix. */
  record Environment(String prefix) implements Source {
    @Override
    public void addTo(Discovery run) {
      run.add(EnvironmentReader.read(prefix, run.chain().variables()));
    }
  }

  /** The system properties under a prefix. */
  record SystemProperties(String prefix) implements Source {
    @Override
    public void addTo(Discovery run) {
      run.add(SystemPropertiesReader.read(prefix, System.getProperties()));
    }
  }

  /** A command line. */
  record Arguments(List<String> words) implements Source {
    @Override
    public void addTo(Discovery run) {
      // Most services start with no arguments, and need not load their reader.
      Tree arguments =
          words.isEmpty() ? FlatLayer.ofArguments().finish() : ArgumentsReader.read(words);
      run.add(mayNameAFile() ? ConfigArgument.without(arguments) : arguments);
    }

    /** If not, {@link ConfigArgument} has nothing to do, and the words are read only once. */
    boolean mayNameAFile() {
      for (String word : words) {
        if (word.startsWith("--" + ConfigArgument.KEY)) {
          return true;
        }
      }
      return false;
    }
  }
}
