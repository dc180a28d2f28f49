package dev.lamina.internal.discovery;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.Tree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a chain of sources. {@link ConfigArgument} may first swap the project file. Then
 * each {@link Source} names its files, each file is joined by those of the profiles, and {@link
 * Inheritance} puts beneath it what it extends. A fault stops only its own file, so that one report
 * holds them all.
 */
public final class Discovery {
  private final Chain chain;
  private final Disk disk;
  private final List<Tree> trees = new ArrayList<>();
  private final List<FileAddress> absent = new ArrayList<>();
  private final List<Diagnostic> errors = new ArrayList<>();
  private final @Nullable Inheritance inheritance;

  /** Where files are named instead of being read. */
  private @Nullable List<String> listed;

  /** The real paths of the chain's own files, which only profiles ask for. */
  private @Nullable Set<Object> listedFiles;

  private Discovery(Chain chain, Disk disk) {
    this.chain = chain;
    this.disk = disk;
    Chain.Resolver resolver = chain.resolver();
    this.inheritance = resolver == null ? null : new Inheritance(resolver, this, trees, errors);
  }

  /**
   * The layers of a chain, lowest first.
   *
   * @throws ConfigException with the faults of all its sources
   */
  public static Tree[] read(Chain chain, Disk disk) {
    for (String profile : chain.profiles()) {
      ProfileFiles.check(profile);
    }
    Discovery run = new Discovery(chain, disk);
    for (Source source : chain.sourcesInForce()) {
      try {
        source.addTo(run);
      } catch (ConfigException e) {
        run.errors.addAll(e.diagnostics());
      }
    }
    if (!run.absent.isEmpty()) {
      AbsentFiles.warnOfTwins(run.absent, run.trees);
    }
    if (!run.errors.isEmpty()) {
      throw new ConfigException(List.copyOf(new LinkedHashSet<>(run.errors)));
    }
    return run.trees.toArray(new Tree[0]);
  }

  /** The files, resources and folders that a chain looks for, lowest first. It reads none. */
  public static List<String> lookedFor(Chain chain) {
    Discovery run = new Discovery(chain, new Disk(Map.of()));
    run.listed = new ArrayList<>();
    for (Source source : chain.sourcesInForce()) {
      try {
        if (source instanceof Source.KeyPerFile mount) {
          run.listed.add(
              mount.folder() + "/ (a file for each key" + (mount.required() ? ")" : ", optional)"));
        } else if (source instanceof PathAddress
            || source instanceof Source.Resource
            || source instanceof Source.UserConfig
            || source instanceof Source.Hierarchy) {
          source.addTo(run);
        }
      } catch (ConfigException e) {
        // Help is given even if a source is broken.
      }
    }
    return run.listed;
  }

  Chain chain() {
    return chain;
  }

  Disk disk() {
    return disk;
  }

  void add(Tree tree) {
    add(tree, null);
  }

  private void add(Tree tree, @Nullable FileAddress address) {
    if (inheritance == null) {
      trees.add(inUse(tree));
    } else {
      inheritance.add(tree, address);
    }
  }

  Tree inUse(Tree read) {
    return read.dependsOnItsUse()
        ? LayerInUse.of(read, chain.profiles(), chain.variables(), disk, chain.reading().bounds())
        : read;
  }

  void addWithProfiles(FileAddress address) {
    read(address);
    for (String profile : chain.profiles()) {
      FileAddress file =
          address.sibling(ProfileFiles.nameOf(address.name(), profile), address.format());
      if (!isListed(file)) {
        read(file);
      }
    }
  }

  /** A profile's file that the chain also names counts there alone, or its lists would double. */
  private boolean isListed(FileAddress address) {
    if (listedFiles == null) {
      listedFiles = new HashSet<>();
      for (Source source : chain.sources()) {
        if (source instanceof PathAddress file) {
          listedFiles.add(PathAddress.real(file.file()));
        }
      }
    }
    return !listedFiles.isEmpty() && listedFiles.contains(address.identity());
  }

  private void read(FileAddress address) {
    if (listed != null) {
      listed.add(DiscoveryMessages.lookedFor(address));
      return;
    }
    try {
      Tree tree = address.read(disk, chain.reading());
      if (tree == null) {
        absent.add(address);
        trees.add(AbsentFiles.layer(address.name(), List.of()));
      } else {
        add(tree, address);
      }
    } catch (ConfigException e) {
      errors.addAll(e.diagnostics());
    }
  }
}
