package dev.lamina.maven;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The app's runtime class path, with nothing of Maven's on it. While it is open it is this thread's
 * context loader, where {@code ServiceLoader} looks for formats.
 */
final class AppClasses implements AutoCloseable {
  private final ClassLoader previous = Thread.currentThread().getContextClassLoader();
  private final URLClassLoader loader;

  AppClasses(List<String> classPath) {
    URL[] urls = classPath.stream().map(AppClasses::url).toArray(URL[]::new);
    loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
  }

  private static URL url(String entry) {
    try {
      return Path.of(entry).toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The class of this name, in which a nested class may follow a dot. */
  Optional<Class<?>> find(String name) {
    try {
      return Optional.of(loader.loadClass(name));
    } catch (ClassNotFoundException e) {
      int dot = name.lastIndexOf('.');
      return dot < 0
          ? Optional.empty()
          : find(name.substring(0, dot) + '$' + name.substring(dot + 1));
    }
  }

  @Override
  public void close() {
    Thread.currentThread().setContextClassLoader(previous);
    try {
      loader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
