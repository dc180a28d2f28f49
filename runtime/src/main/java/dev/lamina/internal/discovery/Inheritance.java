package dev.lamina.internal.discovery;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.read.TextFormat;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows {@code extends}, depth first. It keeps its own stack, so a chain may be of any length.
 */
final class Inheritance {
  /** A resolver could make up new names for ever. */
  private static final int MAX_CHAIN = 100_000;

  private final Chain.Resolver resolver;
  private final Discovery run;
  private final List<Tree> trees;
  private final List<Diagnostic> errors;

  private final Deque<Link> chain = new ArrayDeque<>();
  private final Set<Object> open = new HashSet<>();
  private final Set<Object> reached = new HashSet<>();

  /** The layers that are in the list only because another extends them. */
  private final Map<Object, Tree> inherited = new HashMap<>();

  /** A layer whose names are being followed, and the name that led to it. */
  private record Link(
      Object identity,
      @Nullable FileAddress address,
      @Nullable ScalarNode via,
      ExtendsKey key,
      Iterator<ScalarNode> names) {}

  /** Adds to the two lists. */
  Inheritance(Chain.Resolver resolver, Discovery run, List<Tree> trees, List<Diagnostic> errors) {
    this.resolver = resolver;
    this.run = run;
    this.trees = trees;
    this.errors = errors;
  }

  /** Adds a layer that the app has listed, over all that it extends. */
  void add(Tree tree, @Nullable FileAddress known) {
    FileAddress address = known != null ? known : addressOf(tree);
    Object identity = address != null ? address.identity() : new Object();
    // The place that the app gave a file counts for more than one that another file gave it.
    Tree earlier = inherited.remove(identity);
    if (earlier != null) {
      trees.remove(earlier);
    }
    enter(identity, address, null, tree);
    while (!chain.isEmpty()) {
      Link link = chain.getLast();
      if (link.names.hasNext()) {
        follow(link.names.next(), link.address);
      } else {
        leave(link);
      }
    }
  }

  private void enter(
      Object identity, @Nullable FileAddress address, @Nullable ScalarNode via, Tree tree) {
    ExtendsKey key = new ExtendsKey(run.inUse(tree));
    reached.add(identity);
    open.add(identity);
    chain.add(new Link(identity, address, via, key, key.names.iterator()));
  }

  private void leave(Link link) {
    chain.removeLast();
    open.remove(link.identity);
    errors.addAll(link.key.errors);
    trees.add(link.key.rest);
    if (link.via != null) {
      inherited.put(link.identity, link.key.rest);
    }
  }

  private void follow(ScalarNode name, @Nullable FileAddress from) {
    try {
      if (chain.size() >= MAX_CHAIN) {
        throw new ConfigException(DiscoveryMessages.endlessChain(name, MAX_CHAIN));
      }
      Tree resolved = resolve(name);
      FileAddress address = resolved != null ? addressOf(resolved) : locate(name, from);
      if (resolved != null && address instanceof PathAddress file) {
        run.disk().readElsewhere(file.file());
      }
      Object identity = address != null ? address.identity() : name.text();
      if (open.contains(identity)) {
        errors.add(cycle(identity, name));
      } else if (!reached.contains(identity)) {
        Tree tree =
            resolved != null
                ? resolved
                : Objects.requireNonNull(address).read(run.disk(), run.chain().reading());
        if (tree == null) {
          errors.add(DiscoveryMessages.missingTarget(name, Objects.requireNonNull(address).name()));
        } else {
          enter(identity, address, name, tree);
        }
      }
    } catch (ConfigException e) {
      for (Diagnostic error : e.diagnostics()) {
        boolean unplaced = error.source() instanceof SourceInfo.Provenance;
        errors.add(unplaced ? DiscoveryMessages.namedBy(error, name) : error);
      }
    }
  }

  private @Nullable Tree resolve(ScalarNode name) {
    try {
      return resolver.resolve(name.text());
    } catch (ConfigException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new ConfigException(DiscoveryMessages.resolverFailed(name, e));
    }
  }

  private FileAddress locate(ScalarNode name, @Nullable FileAddress from) {
    String path = name.text();
    TextFormat format = TextFormat.find(path, from == null ? null : from.format());
    try {
      if (from != null) {
        return from.sibling(path, format);
      }
      Path folder = name.input().folder();
      Path file = folder != null ? folder.resolve(path) : Path.of(path);
      if (file.isAbsolute()) {
        return new PathAddress(file, format, false);
      }
      throw new ConfigException(DiscoveryMessages.noFolder(name));
    } catch (InvalidPathException e) {
      throw new ConfigException(DiscoveryMessages.missingTarget(name, path));
    }
  }

  /** The file that a layer is the whole of, if the app read it from one. */
  private @Nullable PathAddress addressOf(Tree tree) {
    Input input = tree.root().input();
    Path folder = input.folder();
    if (folder == null || input.kind() == Input.Kind.MOUNT || !tree.name().equals(input.layer())) {
      return null;
    }
    Path file = folder.getFileSystem().getPath(tree.name());
    return new PathAddress(file, TextFormat.find(tree.name(), null), false);
  }

  private Diagnostic cycle(Object identity, ScalarNode closing) {
    List<String> files = new ArrayList<>();
    List<ScalarNode> steps = new ArrayList<>();
    for (Link link : chain) {
      if (!files.isEmpty() && link.via != null) {
        steps.add(link.via);
      }
      if (!files.isEmpty() || link.identity.equals(identity)) {
        files.add(link.key.rest.name());
      }
    }
    files.add(files.get(0));
    return DiscoveryMessages.cycle(closing, files, steps);
  }
}
