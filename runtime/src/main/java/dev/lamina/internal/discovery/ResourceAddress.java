package dev.lamina.internal.discovery;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.FileMessages;
import dev.lamina.internal.read.LayerReader;
import dev.lamina.internal.read.ReadOptions;
import dev.lamina.internal.read.TextFormat;
import dev.lamina.internal.tree.Tree;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleReader;
import java.lang.module.ResolvedModule;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A resource. It is read as a stream, since in a jar it is no file. */
record ResourceAddress(
    ClassLoader loader, String name, @Nullable TextFormat format, boolean required)
    implements FileAddress {
  @Override
  public @Nullable Tree read(Disk disk, ReadOptions options) {
    Tree tree = disk.constants().get(identity());
    try (InputStream in = tree == null ? open() : null) {
      if (in != null) {
        tree = LayerReader.read(new Opened(this, in), format, options);
        disk.constants().put(identity(), tree);
      }
    } catch (IOException e) {
      throw new ConfigException(FileMessages.unreadable(name, FileMessages.reason(e)));
    }
    if (tree == null && required) {
      throw new ConfigException(DiscoveryMessages.missingResource(name));
    }
    return tree;
  }

  /** Only opening a resource tells whether it is there. */
  private static final class Opened extends Content {
    private final ResourceAddress address;
    private final InputStream in;

    Opened(ResourceAddress address, InputStream in) {
      super(address.name);
      this.address = address;
      this.in = in;
    }

    @Override
    public InputStream open() {
      return in;
    }

    @Override
    public @Nullable Content sibling(String path) {
      ResourceAddress other = address.sibling(path, null);
      try {
        InputStream opened = other.open();
        return opened == null ? null : new Opened(other, opened);
      } catch (IOException e) {
        throw new ConfigException(FileMessages.unreadable(other.name, FileMessages.reason(e)));
      }
    }
  }

  private @Nullable InputStream open() throws IOException {
    URL url = loader.getResource(name);
    if (url == null) {
      url = inClosedPackage();
    }
    if (url == null) {
      return loader.getResourceAsStream(name);
    }
    URLConnection connection = url.openConnection();
    // A cached jar would stay open, and stale, after its class loader is gone.
    connection.setUseCaches(false);
    InputStream in = connection.getInputStream();
    if (isFolder(url, connection)) {
      in.close();
      throw new IOException("it is a folder, not a file");
    }
    return in;
  }

  /** A folder opens without complaint, as a listing or as no bytes. */
  private static boolean isFolder(URL url, URLConnection connection) throws IOException {
    if (connection instanceof JarURLConnection jar) {
      return jar.getJarEntry() != null && jar.getJarEntry().isDirectory();
    }
    try {
      return url.getProtocol().equals("file") && new File(url.toURI()).isDirectory();
    } catch (URISyntaxException | IllegalArgumentException e) {
      return new File(url.getPath()).isDirectory();
    }
  }

  /** Class loaders hide {@code config/app.yaml} in a named module that does not open "config". */
  private @Nullable URL inClosedPackage() throws IOException {
    String folder = name.substring(0, Math.max(0, name.lastIndexOf('/'))).replace('/', '.');
    ModuleLayer layer = ResourceAddress.class.getModule().getLayer();
    layer = layer == null ? ModuleLayer.boot() : layer;
    for (ResolvedModule module : layer.configuration().modules()) {
      if (module.reference().descriptor().packages().contains(folder)) {
        try (ModuleReader reader = module.reference().open()) {
          Optional<URI> found = reader.find(name);
          return found.isPresent() ? found.get().toURL() : null;
        }
      }
    }
    return null;
  }

  @Override
  public ResourceAddress sibling(String path, @Nullable TextFormat other) {
    // A jar knows nothing of "." and "..".
    Deque<String> steps = new ArrayDeque<>();
    String folder = path.startsWith("/") ? "" : name.substring(0, name.lastIndexOf('/') + 1);
    for (String step : (folder + path).split("/", -1)) {
      if (step.equals("..") && !steps.isEmpty() && !steps.getLast().equals("..")) {
        steps.removeLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return new ResourceAddress(loader, String.join("/", steps), other, false);
  }

  @Override
  public FileAddress beside(String other) {
    return sibling(other, format);
  }

  @Override
  public boolean exists() {
    return loader.getResource(name) != null;
  }

  @Override
  public Object identity() {
    return List.of(loader, name);
  }
}
