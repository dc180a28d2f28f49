package dev.lamina;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.discovery.Chain;
import dev.lamina.internal.discovery.Discovery;
import dev.lamina.internal.discovery.Disk;
import dev.lamina.internal.discovery.ExternalSource;
import dev.lamina.internal.discovery.PathAddress;
import dev.lamina.internal.discovery.Source;
import dev.lamina.internal.merge.LayerStack;
import dev.lamina.internal.merge.Settings;
import dev.lamina.internal.placeholder.Placeholders;
import dev.lamina.internal.read.BuiltInFormat;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.PrefixedEnvFormat;
import dev.lamina.internal.read.ReadOptions;
import dev.lamina.internal.read.TextFormat;
import dev.lamina.internal.sourcemap.Sidecars;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Tree;
import dev.lamina.spi.LayerSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Says where an app's layers are found. Sources are listed lowest precedence first. Options, from
 * {@link #profiles} on, apply to all of them wherever they stand in the chain. Nothing is read
 * before {@link #build}.
 *
 * <pre>{@code
 * Layers layers = Layers.builder()
 *     .classpath("defaults.yaml")
 *     .userConfig("myapp", "config.toml")
 *     .optionalFile(Path.of("myapp.yaml"))
 *     .env("MYAPP")
 *     .args(args)
 *     .build();
 * }</pre>
 *
 * <p>An optional source may be absent, but never broken or unreadable. A builder is not
 * thread-safe.
 */
public final class LayersBuilder {
  private final List<Source> sources = new ArrayList<>();
  private final List<String> profiles = new ArrayList<>();
  private Bounds bounds = Bounds.DEFAULT;
  private boolean placeholders;
  private Chain.@Nullable Resolver resolver;
  private @Nullable Function<Expr, ?> evaluator;
  private @Nullable Map<String, String> environment;
  private @Nullable MapNode tomlContext;
  private @Nullable Path sourceMaps;

  LayersBuilder() {}

  /** Adds a resource that must exist, named from the root of the class path or of a module. */
  public LayersBuilder classpath(String name) {
    return classpath(
        name,
        has(contextLoader(), name)
            ? contextLoader()
            : otherLoader(name, callers().getCallerClass()));
  }

  /** Adds a resource of this class loader, which must exist. */
  public LayersBuilder classpath(String name, ClassLoader loader) {
    return add(
        new Source.Resource(Objects.requireNonNull(loader), Objects.requireNonNull(name), true));
  }

  /** Adds a resource if it exists. */
  public LayersBuilder optionalClasspath(String name) {
    return optionalClasspath(
        name,
        has(contextLoader(), name)
            ? contextLoader()
            : otherLoader(name, callers().getCallerClass()));
  }

  /** Adds a resource of this class loader if it exists. */
  public LayersBuilder optionalClasspath(String name, ClassLoader loader) {
    return add(
        new Source.Resource(Objects.requireNonNull(loader), Objects.requireNonNull(name), false));
  }

  /**
   * Adds {@code app/file} if it exists under {@code $XDG_CONFIG_HOME}, or else under {@code
   * ~/.config} ({@code %APPDATA%} on Windows).
   */
  public LayersBuilder userConfig(String app, String file) {
    return add(new Source.UserConfig(Objects.requireNonNull(app), Objects.requireNonNull(file)));
  }

  /** Adds a file that must exist, in the format that its extension names. */
  public LayersBuilder file(Path file) {
    return add(new PathAddress(file, BuiltInFormat.ofName(file.toString()), true));
  }

  /** Adds a file that must exist, in the given format. */
  public LayersBuilder file(Path file, Format format) {
    return add(new PathAddress(Objects.requireNonNull(file), format.reader(), true));
  }

  /** Adds a file if it exists, in the format that its extension names. */
  public LayersBuilder optionalFile(Path file) {
    return add(new PathAddress(file, BuiltInFormat.ofName(file.toString()), false));
  }

  /** Adds a file if it exists, in the given format. */
  public LayersBuilder optionalFile(Path file, Format format) {
    return add(new PathAddress(Objects.requireNonNull(file), format.reader(), false));
  }

  /**
   * Adds the file of this name from each folder that has one, from the root down to the leaf. The
   * leaf is a folder or file under the root.
   */
  public LayersBuilder hierarchy(Path root, Path leaf, String fileName) {
    return add(
        new Source.Hierarchy(
            Objects.requireNonNull(root),
            Objects.requireNonNull(leaf),
            Objects.requireNonNull(fileName)));
  }

  /**
   * Adds a folder in which each file's name is a key and its text the value, such as a mounted
   * Kubernetes ConfigMap or Secret. The folder must exist.
   */
  public LayersBuilder keyPerFile(Path folder) {
    return add(new Source.KeyPerFile(Objects.requireNonNull(folder), true));
  }

  /** Adds a {@linkplain #keyPerFile key-per-file folder} if it exists. */
  public LayersBuilder optionalKeyPerFile(Path folder) {
    return add(new Source.KeyPerFile(Objects.requireNonNull(folder), false));
  }

  /** Adds the variables under a prefix from a .env file, if the file exists. */
  public LayersBuilder optionalEnvFile(Path file, String prefix) {
    TextFormat format = new PrefixedEnvFormat(Objects.requireNonNull(prefix));
    return add(new PathAddress(Objects.requireNonNull(file), format, false));
  }

  /** Adds the environment variables whose names start with the prefix and an underscore. */
  public LayersBuilder env(String prefix) {
    return add(new Source.Environment(Objects.requireNonNull(prefix)));
  }

  /** Adds the system properties whose names start with the prefix and a dot. */
  public LayersBuilder systemProperties(String prefix) {
    return add(new Source.SystemProperties(Objects.requireNonNull(prefix)));
  }

  /**
   * Adds a command line, as {@link Layer#args} reads it, except that {@code --config PATH} sets no
   * key. It names a file that must exist and replaces the project file: the chain's last {@code
   * file} or {@code optionalFile} that is not a .env file. If there is none, it goes beneath the
   * environment and the arguments.
   */
  public LayersBuilder args(String... arguments) {
    return add(new Source.Arguments(List.of(arguments)));
  }

  /** Adds text, which is read under this builder's options. Origins and errors show the name. */
  public LayersBuilder text(String name, String text, Format format) {
    return add(
        new Source.Text(
            Content.of(Objects.requireNonNull(name), Objects.requireNonNull(text)),
            format.reader()));
  }

  /** Adds a layer that has been read already. */
  public LayersBuilder layer(Layer layer) {
    return add(new Source.Given(layer.name(), layer.asRead()));
  }

  /** Adds the layers of a source of your own, or of an integration such as etcd. */
  public LayersBuilder source(LayerSource source) {
    return add(ExternalSource.of(Objects.requireNonNull(source)));
  }

  /**
   * Puts {@code app-prod.yaml}, if it exists, directly over {@code app.yaml}, for each file and
   * resource, and turns on the documents and {@code %prod.} keys for that profile. A later profile
   * wins. Blank names are passed over.
   */
  public LayersBuilder profiles(String... names) {
    for (String name : names) {
      if (!name.isBlank() && !profiles.contains(name.strip())) {
        profiles.add(name.strip());
      }
    }
    return this;
  }

  /**
   * Lets a file's top-level {@code extends} key name one or more files, relative to it, that are
   * loaded beneath it.
   */
  public LayersBuilder followExtends() {
    return followExtends(name -> Optional.empty());
  }

  /**
   * As {@link #followExtends()}, but each name goes first to the app's resolver, which knows names
   * such as {@code preset:a11y}. A name for which it returns nothing is taken as a path.
   */
  public LayersBuilder followExtends(Function<String, Optional<Layer>> resolver) {
    Objects.requireNonNull(resolver);
    this.resolver = name -> resolver.apply(name).map(Layer::asRead).orElse(null);
    return this;
  }

  /**
   * Expands {@code ${NAME}} and {@code ${other.key}} in values, after merging. A name is looked up
   * among the variables, the lines of .env files, the keys and the system properties, in that
   * order.
   */
  public LayersBuilder placeholders() {
    placeholders = true;
    return this;
  }

  /** Sets the app's evaluator of {@code !expr} values, as {@link Layers#withEvaluator} does. */
  public LayersBuilder evaluator(Function<Expr, ?> evaluator) {
    this.evaluator = Objects.requireNonNull(evaluator);
    return this;
  }

  /** Sets how much the sources may hold. */
  public LayersBuilder limits(Limits limits) {
    bounds = limits.bounds();
    return this;
  }

  /** Supplies the tables that {@code << = ${name}} merges in TOML. */
  public LayersBuilder tomlContext(Map<String, ?> tables) {
    tomlContext = (MapNode) CodeValues.layer("TOML context", tables).root();
    return this;
  }

  /** Sets the folder that holds the source maps of converted documents. */
  public LayersBuilder sourceMaps(Path folder) {
    sourceMaps = Objects.requireNonNull(folder);
    return this;
  }

  /**
   * Uses these variables in place of the process's own: for {@link #env}, {@link #userConfig} and
   * {@link #placeholders}. This adds no layer.
   */
  public LayersBuilder environment(Map<String, String> variables) {
    environment = Map.copyOf(variables);
    return this;
  }

  /**
   * Reads every source now. Each call reads them afresh.
   *
   * @throws ConfigException with the faults of all sources, in layer order
   */
  public Layers build() {
    return stack(Discovery.read(chain(), new Disk(new HashMap<>())));
  }

  Chain chain() {
    ReadOptions reading =
        new ReadOptions(bounds, tomlContext, new Sidecars(sourceMaps), environment);
    return new Chain(List.copyOf(sources), reading, List.copyOf(profiles), resolver);
  }

  /** The layers that were read from the chain, under this builder's options. */
  Layers stack(Tree[] trees) {
    Layers layers =
        new LayerList(
            new LayerStack(
                trees,
                new Settings(
                    placeholders ? Placeholders.of(chain().variables(), trees) : null,
                    null,
                    bounds)));
    return evaluator == null ? layers : layers.withEvaluator(evaluator);
  }

  /** A copy of the options that {@link #stack} reads, which later changes leave alone. */
  LayersBuilder stacking() {
    LayersBuilder copy = new LayersBuilder();
    copy.bounds = bounds;
    copy.placeholders = placeholders;
    copy.evaluator = evaluator;
    copy.environment = environment;
    return copy;
  }

  private LayersBuilder add(Source source) {
    sources.add(source);
    return this;
  }

  private static ClassLoader contextLoader() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return loader != null ? loader : ClassLoader.getSystemClassLoader();
  }

  /**
   * The threads of a shared pool have the system's loader, which cannot see into a Spring Boot jar.
   */
  private static ClassLoader otherLoader(String name, Class<?> caller) {
    ClassLoader likeliest = contextLoader();
    for (ClassLoader loader :
        Arrays.asList(caller.getClassLoader(), Layers.class.getClassLoader())) {
      if (loader != null && has(loader, name)) {
        return loader;
      }
      // The resource may be absent, and that of a profile there.
      likeliest =
          loader != null && likeliest.equals(ClassLoader.getSystemClassLoader())
              ? loader
              : likeliest;
    }
    return likeliest;
  }

  private static boolean has(ClassLoader loader, String name) {
    return loader.getResource(name.startsWith("/") ? name.substring(1) : name) != null;
  }

  private static StackWalker callers() {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
  }
}
