package dev.lamina.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One of the resources that a file includes by name. */
final class ResourceContent extends Content {
  private final URL url;

  private ResourceContent(String name, URL url) {
    super(name);
    this.url = url;
  }

  /** Every resource of a name, in the order of the class path. */
  static List<Content> all(String path) {
    // A jar knows nothing of "." and "..".
    String name = Path.of("/", path).normalize().toString().replace('\\', '/').substring(1);
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
    return loader.resources(name).<Content>map(url -> new ResourceContent(name, url)).toList();
  }

  @Override
  public @Nullable Content sibling(String path) {
    String folder = path.startsWith("/") ? "" : name().substring(0, name().lastIndexOf('/') + 1);
    return all(folder + path).stream().findFirst().orElse(null);
  }

  @Override
  public InputStream open() throws IOException {
    URLConnection connection = url.openConnection();
    connection.setUseCaches(false);
    return connection.getInputStream();
  }
}
