package dev.lamina.internal.reload;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.discovery.Chain;
import dev.lamina.internal.discovery.Discovery;
import dev.lamina.internal.discovery.Disk;
import dev.lamina.internal.discovery.ExternalSource;
import dev.lamina.internal.discovery.SourceReading;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.FileContent;
import dev.lamina.internal.read.LayerReader;
import dev.lamina.internal.read.ReadOptions;
import dev.lamina.internal.read.TextFormat;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Tree;
import dev.lamina.spi.LayerSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a chain. It stamps each path before discovery touches it, and takes the trees of
 * unchanged files from earlier passes.
 */
final class Pass extends Disk implements ExternalSource.Asker {
  /** Where a result came from. The contents are those of every file that went into it. */
  private record Key(Path path, @Nullable TextFormat format, List<Stamp.Sight> contents) {}

  /** The included files are those that reading led to, as they were then. */
  private record Result(
      @Nullable Tree tree, List<Diagnostic> errors, Map<Watch, Stamp.Sight> included) {}

  private final Bounds bounds;
  private final Stamps assumed;
  private final Map<Watch, Stamp> stamps = new LinkedHashMap<>();
  private final Map<Key, Result> earlier = new HashMap<>();
  private final Map<Key, Result> results = new HashMap<>();
  private final Set<Watch> watchedBefore = new HashSet<>();
  private final Asking asking;
  private final IdentityHashMap<LayerSource, SourceReading> readings = new IdentityHashMap<>();
  private final IdentityHashMap<LayerSource, SourceReading> earlierReadings =
      new IdentityHashMap<>();
  private Tree[] trees = {};
  private boolean torn;
  private List<Diagnostic> errors = List.of();

  private Pass(Bounds bounds, Stamps assumed, Asking asking, Map<Object, Tree> constants) {
    super(constants);
    this.bounds = bounds;
    this.assumed = assumed;
    this.asking = asking;
  }

  /** The files in {@code assumed} are taken to be as it says, without a look. */
  static Pass run(Chain chain, List<Pass> before, Stamps assumed, Asking asking) {
    Pass pass =
        new Pass(
            chain.reading().bounds(),
            assumed,
            asking,
            before.isEmpty() ? new HashMap<>() : before.get(0).constants());
    before.forEach(other -> pass.earlier.putAll(other.results));
    before.forEach(other -> pass.watchedBefore.addAll(other.stamps().all().keySet()));
    before.forEach(other -> pass.earlierReadings.putAll(other.readings));
    try {
      pass.trees = Discovery.read(chain, pass);
    } catch (ConfigException e) {
      pass.errors = e.diagnostics();
    }
    pass.earlier.clear();
    pass.earlierReadings.clear();
    return pass;
  }

  /** A schema may ask for a file after the pass has run, and on any thread. */
  synchronized Stamps stamps() {
    return new Stamps(new LinkedHashMap<>(stamps));
  }

  /** Whether what was read belongs to one moment, since nothing has been written meanwhile. */
  boolean isCoherent() {
    return !torn && stamps().again(bounds).equals(stamps());
  }

  /**
   * The layers.
   *
   * @param good the files behind the configuration in use
   * @throws ConfigException if a source is broken, or a file has lost all its bytes
   */
  Tree[] trees(Stamps good) {
    List<Diagnostic> faults = new ArrayList<>();
    stamps()
        .all()
        .forEach(
            (watch, stamp) -> {
              Stamp was = good.all().get(watch);
              boolean hadBytes = was != null && !was.isEmptyFile() && !was.equals(Stamp.ABSENT);
              if (stamp.isEmptyFile() && hadBytes && !isFromKubernetes(watch.path())) {
                faults.add(ReloadMessages.emptied(watch.path()));
              }
            });
    faults.addAll(errors);
    if (!faults.isEmpty()) {
      throw new ConfigException(faults);
    }
    return trees;
  }

  /** Kubernetes finishes a generation before it links to it, so an empty file there is meant. */
  private static boolean isFromKubernetes(Path file) {
    try {
      return file.toRealPath().toString().contains(file.getFileSystem().getSeparator() + "..");
    } catch (IOException gone) {
      return false;
    }
  }

  /** A source that stands twice in the chain is asked once, so that both places agree. */
  @Override
  public SourceReading ask(LayerSource source, ReadOptions options) {
    return readings.computeIfAbsent(
        source, first -> asking.ask(source, options, earlierReadings.get(source)));
  }

  /** Whether a source of the app's own could not be read, as opposed to giving bad layers. */
  boolean missedASource() {
    return readings.values().stream().anyMatch(SourceReading::failed);
  }

  @Override
  public boolean isAbsent(Path path) {
    return stamp(new Watch(path, false)).equals(Stamp.ABSENT);
  }

  /** A file that was asked for before has to settle, and keep its bytes, like any other. */
  @Override
  public void mayRead(Path file) {
    if (watchedBefore.contains(new Watch(file, false))) {
      readElsewhere(file);
    }
  }

  @Override
  public void readElsewhere(Path file) {
    stamp(new Watch(file, false));
  }

  @Override
  public Tree file(Path file, @Nullable TextFormat format, ReadOptions options) {
    List<Watch> parts = List.of(new Watch(file, false));
    return reuse(
        format,
        parts,
        included -> LayerReader.read(new Stamped(parts.get(0), included), format, options));
  }

  /** A file can be rewritten and put back between two stamps, all within one tick of the clock. */
  private final class Stamped extends FileContent {
    private final Watch watch;

    private final Map<Watch, Stamp.Sight> included;

    Stamped(Watch watch, Map<Watch, Stamp.Sight> included) {
      super(watch.path());
      this.watch = watch;
      this.included = included;
    }

    @Override
    public @Nullable Content sibling(String path) {
      Watch other = new Watch(watch.path().resolveSibling(path), false);
      included.put(other, stamp(other).content());
      return stamp(other).equals(Stamp.ABSENT) ? null : new Stamped(other, included);
    }

    @Override
    public InputStream open() throws IOException {
      if (!(stamp(watch).content() instanceof Digest stamped)) {
        return super.open();
      }
      return stamped.checking(
          super.open(),
          () -> {
            torn = true;
            throw new ConfigException(ReloadMessages.restless());
          });
    }
  }

  @Override
  public Tree mount(Path folder, ReadOptions options) {
    List<Watch> parts = new ArrayList<>(List.of(new Watch(folder, true)));
    if (stamp(parts.get(0)).content() instanceof Stamp.Listing listing) {
      listing.files().forEach(file -> parts.add(new Watch(file, false)));
    }
    return reuse(null, parts, included -> super.mount(folder, options));
  }

  private synchronized Stamp stamp(Watch watch) {
    return stamps.computeIfAbsent(
        watch, w -> assumed.all().containsKey(w) ? assumed.all().get(w) : w.stamp(null, bounds));
  }

  private Tree reuse(
      @Nullable TextFormat format,
      List<Watch> parts,
      Function<Map<Watch, Stamp.Sight>, Tree> reader) {
    Key key =
        new Key(parts.get(0).path(), format, parts.stream().map(w -> stamp(w).content()).toList());
    Result result = results.getOrDefault(key, earlier.get(key));
    boolean lasting = true;
    if (result == null
        || !result.included.entrySet().stream()
            .allMatch(file -> stamp(file.getKey()).content().equals(file.getValue()))) {
      result = read(reader);
      // If a file changed while it was read, the result is not that of the stamped content.
      lasting =
          !ReloadMessages.mayPass(result.errors)
              && parts.stream().allMatch(w -> w.stamp(stamp(w), bounds).equals(stamp(w)));
    }
    if (lasting) {
      results.put(key, result);
    }
    if (result.tree == null) {
      throw new ConfigException(result.errors);
    }
    return result.tree;
  }

  private static Result read(Function<Map<Watch, Stamp.Sight>, Tree> reader) {
    Map<Watch, Stamp.Sight> included = new HashMap<>();
    try {
      return new Result(reader.apply(included), List.of(), included);
    } catch (ConfigException e) {
      return new Result(null, e.diagnostics(), included);
    }
  }
}
