package dev.lamina.internal.reload;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.discovery.Chain;
import dev.lamina.internal.discovery.Source;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides when to read a chain again. Each {@link Pass} notes the files that it touched or missed,
 * and {@link #poll} compares their content with what it was. Once they have changed and then stayed
 * still from one poll to the next, a new pass goes to the {@link Target}.
 *
 * <p>Polling sees what change notifications miss: swapped links, folders that do not exist yet, and
 * network file systems.
 */
public final class Reloader {
  private static final int ATTEMPTS = 20;

  /** Takes the outcome of each reading. It is called under the reloader's lock. */
  public interface Target {
    /**
     * Checks the layers and puts them to use.
     *
     * @throws ConfigException to refuse them
     */
    void accept(Tree[] layers);

    /** The faults of texts that could not be read, as they may be shown. */
    ConfigException masked(ConfigException unreadable);

    /** Learns that the files have other faults than when it was last told. */
    void reject(List<Diagnostic> errors);
  }

  private final Bounds bounds;
  private final Target target;
  private final Retry retry = new Retry();
  private Chain chain;

  /** The pass behind the configuration in use. */
  private Pass good;

  private Pass latest;

  /** The last pass that the target saw, whether or not it took it. */
  private Pass offered;

  private Stamps watched;

  /** Whether the watched files have yet to be read. */
  private boolean due;

  private volatile List<Diagnostic> errors = List.of();

  /**
   * Reads the chain for the first time.
   *
   * @throws ConfigException if it is not valid
   */
  public Reloader(Chain chain, Target target) {
    this.chain = chain;
    this.bounds = chain.reading().bounds();
    this.target = target;
    good = Pass.run(chain, List.of(), Stamps.NONE, Asking.AFRESH);
    for (int i = 1; i < ATTEMPTS && !good.isCoherent(); i++) {
      good = Pass.run(chain, List.of(good), Stamps.NONE, Asking.AFRESH);
    }
    latest = good;
    offered = good;
    target.accept(treesOf(good, Stamps.NONE));
    watched = good.stamps();
    due = !good.isCoherent();
  }

  /** Why the files are not in use as they were last read; empty if they are. */
  public List<Diagnostic> errors() {
    return errors;
  }

  /** Looks at the files once. */
  public synchronized void poll() {
    Stamps before = watched;
    watched = before.again(bounds);
    due |= !watched.sameContentAs(before);
    if (!due || !watched.equals(before)) {
      if (retry.isDue()) {
        askSources();
      }
      return;
    }
    // Cleared first, so that a crash in the app's own code is not repeated at every poll.
    due = false;
    Pass pass = read(Asking.KNOWN);
    // A file that this pass was the first to reach has to settle too.
    if (watched.includes(pass.stamps()) && pass.isCoherent()) {
      offer(pass);
    } else {
      watched = pass.stamps().over(watched);
      due = true;
    }
  }

  /** Asks the app's own sources again, over the files as they were last read. */
  public synchronized void askSources() {
    Stamps files = watched;
    boolean wasDue = due;
    Pass pass = Pass.run(chain, List.of(good, latest, offered), offered.stamps(), Asking.KNOWN);
    offer(pass);
    // An edit that is still settling keeps its place.
    watched = files.over(watched);
    due |= wasDue;
  }

  /**
   * Reads the files now, settled or not.
   *
   * @throws ConfigException if they are not valid
   */
  public synchronized void reload() {
    for (int i = 0; i < ATTEMPTS; i++) {
      Pass pass = read(Asking.AFRESH);
      if (pass.isCoherent()) {
        if (!offer(pass)) {
          throw new ConfigException(errors);
        }
        return;
      }
    }
    throw new ConfigException(ReloadMessages.restless());
  }

  /**
   * Swaps a layer, over the files and sources as they were last found good: an edit in progress
   * plays no part, nor does a source that is away.
   *
   * @throws ConfigException if the result is not valid
   */
  public synchronized void replace(Tree layer) {
    List<Source> sources = new ArrayList<>(chain.sources());
    sources.set(indexOf(layer.name()), new Source.Given(layer.name(), layer));
    Chain changed = chain.withSources(sources);
    Pass pass = Pass.run(changed, List.of(latest, good), good.stamps(), Asking.NOT_AT_ALL);
    target.accept(treesOf(pass, Stamps.NONE));
    chain = changed;
    good = pass;
    watched = watched.over(pass.stamps());
    // The new layer may be what a refused edit lacked.
    due |= !errors.isEmpty();
  }

  private int indexOf(String name) {
    List<String> names = new ArrayList<>();
    int index = -1;
    for (int i = 0; i < chain.sources().size(); i++) {
      if (chain.sources().get(i) instanceof Source.Named named) {
        names.add(named.name());
        index = named.name().equals(name) ? i : index;
      }
    }
    if (index < 0 || names.indexOf(name) != names.lastIndexOf(name)) {
      throw new IllegalArgumentException(ReloadMessages.notReplaceable(name, names));
    }
    return index;
  }

  private Pass read(Asking asking) {
    latest = Pass.run(chain, List.of(good, latest), Stamps.NONE, asking);
    return latest;
  }

  private Tree[] treesOf(Pass pass, Stamps inUse) {
    try {
      return pass.trees(inUse);
    } catch (ConfigException unreadable) {
      throw target.masked(unreadable);
    }
  }

  private boolean offer(Pass pass) {
    offered = pass;
    retry.after(pass.missedASource());
    try {
      target.accept(treesOf(pass, good.stamps()));
      good = pass;
      watched = pass.stamps();
      due = false;
      errors = List.of();
      return true;
    } catch (ConfigException e) {
      // A broken file hides those that it leads to, so they stay watched.
      watched = pass.stamps().over(good.stamps());
      due = ReloadMessages.mayPass(e.diagnostics());
      boolean news = !rendered(errors).equals(rendered(e.diagnostics()));
      errors = e.diagnostics();
      if (news) {
        target.reject(errors);
      }
      return false;
    }
  }

  /** Diagnostics themselves differ after any edit to their file, however far from the fault. */
  private static List<String> rendered(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::render).toList();
  }
}
