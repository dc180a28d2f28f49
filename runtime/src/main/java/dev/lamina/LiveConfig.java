package dev.lamina;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.reload.Differences;
import dev.lamina.internal.reload.Mailbox;
import dev.lamina.internal.reload.ReloadMessages;
import dev.lamina.internal.reload.Reloader;
import dev.lamina.internal.reload.Subscriptions;
import dev.lamina.internal.reload.Ticker;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.Tree;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A configuration that follows its files and other sources. An edit takes effect only once it has
 * passed every check; until then the last good configuration stays. This class is thread-safe.
 *
 * <pre>{@code
 * LayersBuilder sources = Layers.builder().file(Path.of("app.yaml")).env("APP");
 * try (LiveConfig<AppConfig> live = LiveConfig.start(sources, AppConfigBinder.binder())) {
 *   live.onChange(change -> System.out.println("changed: " + change));
 *   serve(live::get);
 * }
 * }</pre>
 *
 * <p>Listeners are called one at a time, in the order of events. One that throws is logged, and
 * stops nothing.
 *
 * @param <T> the schema
 */
public final class LiveConfig<T> implements AutoCloseable {
  private final List<Consumer<? super Change<T>>> changeListeners = new CopyOnWriteArrayList<>();
  private final List<Consumer<? super List<Diagnostic>>> errorListeners =
      new CopyOnWriteArrayList<>();
  private final Mailbox mailbox = new Mailbox();
  private final Subscriptions subscriptions = new Subscriptions();
  private final Reloader reloader;
  private final Ticker ticker;
  private volatile @Nullable Loaded<T> current;

  private record Loaded<T>(T config, Layers layers, Merged root) {}

  private LiveConfig(LayersBuilder sources, Binder<T> binder, Duration interval) {
    ticker = new Ticker(interval, this::poll, this::askSources);
    try {
      // Before the first reading, so that no change falls between the two.
      subscriptions.start(sources.chain(), ticker::wake);
      reloader = new Reloader(sources.chain(), new Publisher(sources.stacking(), binder));
    } catch (RuntimeException | Error e) {
      subscriptions.close();
      throw e;
    }
  }

  private void poll() {
    announcing(reloader::poll);
  }

  private void askSources() {
    announcing(reloader::askSources);
  }

  /**
   * Loads the configuration, then looks at its files twice a second on a daemon thread. Later
   * changes to the builder have no effect.
   *
   * @throws ConfigException if the configuration is not valid to begin with
   */
  public static <T> LiveConfig<T> start(LayersBuilder sources, Binder<T> binder) {
    return start(sources, binder, Duration.ofMillis(500));
  }

  /**
   * As {@link #start(LayersBuilder, Binder)}, with this pause between looks. It is also how long an
   * edit must stay still before it is read.
   */
  public static <T> LiveConfig<T> start(
      LayersBuilder sources, Binder<T> binder, Duration interval) {
    if (interval.isNegative() || interval.isZero()) {
      throw new IllegalArgumentException("the interval must be positive, not " + interval);
    }
    LiveConfig<T> live = new LiveConfig<>(sources, binder, interval);
    live.ticker.start();
    return live;
  }

  /** The last good configuration, with one volatile read. The object itself never changes. */
  public T get() {
    return Objects.requireNonNull(current).config;
  }

  /** The layers behind the last good configuration. */
  public Layers layers() {
    return Objects.requireNonNull(current).layers;
  }

  /** Why the sources are not in use as they were last read; empty if they are. */
  public List<Diagnostic> errors() {
    return reloader.errors();
  }

  /** Adds a listener for each reload that changes a value. */
  public void onChange(Consumer<? super Change<T>> listener) {
    changeListeners.add(Objects.requireNonNull(listener));
  }

  /**
   * Adds a listener for refused edits. It is not told the same errors twice in a row. With no such
   * listener, errors go to the {@link System.Logger} named {@code dev.lamina}.
   */
  public void onError(Consumer<? super List<Diagnostic>> listener) {
    errorListeners.add(Objects.requireNonNull(listener));
  }

  /**
   * Reads the sources now, without waiting for an edit to settle.
   *
   * @throws ConfigException if they are not valid; the last good configuration stays
   * @throws IllegalStateException after {@link #close}
   */
  public void reload() {
    requireOpen();
    announcing(reloader::reload);
  }

  /**
   * Puts a layer in the place of the one with the same name, which the builder got through {@link
   * LayersBuilder#layer} or {@link LayersBuilder#text}.
   *
   * @throws ConfigException if the result is not valid; the old layer stays
   * @throws IllegalArgumentException unless exactly one such layer has that name
   * @throws IllegalStateException after {@link #close}
   */
  public void replace(Layer layer) {
    requireOpen();
    announcing(() -> reloader.replace(layer.asRead()));
  }

  /**
   * Stops watching, and waits for the thread to end. A listener may call this. The last good
   * configuration can still be read.
   */
  @Override
  public void close() {
    mailbox.close();
    ticker.stop();
    // Last, since the thread may be reading what a watch keeps.
    subscriptions.close();
  }

  private void requireOpen() {
    if (ticker.isStopped()) {
      throw new IllegalStateException("this LiveConfig is closed");
    }
  }

  private void announcing(Runnable step) {
    try {
      step.run();
    } finally {
      mailbox.deliver();
    }
  }

  private final class Publisher implements Reloader.Target {
    private final LayersBuilder options;
    private final Binder<T> binder;

    Publisher(LayersBuilder options, Binder<T> binder) {
      this.options = options;
      this.binder = binder;
    }

    @Override
    public void accept(Tree[] trees) {
      Layers layers = options.stack(trees);
      Loaded<T> before = current;
      Loaded<T> after =
          new Loaded<>(binder.load(layers), layers, ((View) binder.view(layers)).internals());
      Map<String, Optional<Merged>> changed =
          before == null ? Map.of() : Differences.between(before.root, after.root);
      current = after;
      if (before != null && !changed.isEmpty()) {
        mailbox.post(changeListeners, new Change<>(before.config, after.config, changed));
      }
    }

    @Override
    public ConfigException masked(ConfigException unreadable) {
      return Launch.masked(binder, unreadable);
    }

    @Override
    public void reject(List<Diagnostic> errors) {
      mailbox.post(
          errorListeners.isEmpty() ? List.of(ReloadMessages::logRefusal) : errorListeners, errors);
    }
  }

  /**
   * What one reload changed. Its text names keys and origins, never values.
   *
   * <pre>{@code
   * live.onChange(change -> {
   *   if (change.keys().contains("pool.size")) pool.resize(change.current().pool().size());
   * });
   * }</pre>
   *
   * @param <T> the schema
   */
  public static final class Change<T> {
    private final T previous;
    private final T current;
    private final Map<String, Optional<Merged>> changed;

    private Change(T previous, T current, Map<String, Optional<Merged>> changed) {
      this.previous = previous;
      this.current = current;
      this.changed = changed;
    }

    /** The configuration before this change. */
    public T previous() {
      return previous;
    }

    /** The configuration after this change. */
    public T current() {
      return current;
    }

    /** The paths that were added, removed or changed, such as {@code server.port}. */
    public Set<String> keys() {
      return Collections.unmodifiableSet(changed.keySet());
    }

    /** Where a changed key's value comes from now. It is empty for a key that was removed. */
    public Optional<Origin> origin(String key) {
      return changed.getOrDefault(key, Optional.empty()).map(Origin::new);
    }

    /** Such as {@code server.port (app.yaml:3:9), proxy (removed)}. */
    @Override
    public String toString() {
      List<String> parts = new ArrayList<>();
      for (String key : keys()) {
        parts.add(key + " (" + origin(key).map(Origin::toString).orElse("removed") + ")");
      }
      return Escapes.visible(String.join(", ", parts));
    }
  }
}
