package dev.lamina.cli;

import dev.lamina.Binder;
import dev.lamina.spi.FormatReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds an app's generated binder by name. */
final class Binders {
  private Binders() {}

  /** A loader for the app's classes. Lamina's own come from this jar, so that types agree. */
  static ClassLoader loader(@Nullable String classpath) {
    ClassLoader own = Binders.class.getClassLoader();
    if (classpath == null) {
      return own;
    }
    List<URL> urls = new ArrayList<>();
    for (String entry : classpath.split(File.pathSeparator, -1)) {
      try {
        for (Path path : expand(entry)) {
          urls.add(path.toRealPath().toUri().toURL());
        }
      } catch (IOException | UncheckedIOException | InvalidPathException e) {
        throw CommandMessages.badClasspathEntry(entry);
      }
    }
    return new URLClassLoader(urls.toArray(URL[]::new), own);
  }

  /** Whether the entries that {@link #loader} was given list a format of their own. */
  static boolean addsFormats(ClassLoader loader) {
    return loader instanceof URLClassLoader entries
        && entries.findResource("META-INF/services/" + FormatReader.class.getName()) != null;
  }

  /** As for {@code java -cp}, a last name of {@code *} stands for the folder's jars. */
  private static List<Path> expand(String entry) throws IOException {
    if (!entry.equals("*") && !entry.endsWith("/*") && !entry.endsWith(File.separator + "*")) {
      return List.of(Path.of(entry));
    }
    try (Stream<Path> files = Files.list(Path.of(entry.substring(0, entry.length() - 1)))) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    }
  }

  /** Takes the name of a schema or of its binder. A nested one may be spelled with dots. */
  static Binder<?> find(String name, ClassLoader loader) {
    for (String flat : nestings(name.replace('$', '.'), '_', name)) {
      for (String candidate : List.of(flat + "Binder", flat)) {
        Optional<Method> factory = load(candidate, loader).flatMap(Binders::factory);
        if (factory.isPresent()) {
          return invoke(factory.get());
        }
      }
    }
    boolean exists = nestings(name, '$', name).stream().anyMatch(n -> load(n, loader).isPresent());
    throw exists ? CommandMessages.noBinder(name) : CommandMessages.noSchema(name);
  }

  /** The name as given, and each way in which its last dots might stand between classes. */
  private static List<String> nestings(String dotted, char separator, String given) {
    List<String> names = new ArrayList<>(List.of(given));
    StringBuilder name = new StringBuilder(dotted);
    for (int dot = name.lastIndexOf("."); dot >= 0; dot = name.lastIndexOf(".")) {
      name.setCharAt(dot, separator);
      names.add(name.toString());
    }
    return names;
  }

  private static Optional<Class<?>> load(String name, ClassLoader loader) {
    try {
      return Optional.of(Class.forName(name, false, loader));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  private static Optional<Method> factory(Class<?> type) {
    try {
      return Optional.of(type.getMethod("binder"))
          .filter(m -> Modifier.isStatic(m.getModifiers()) && m.getReturnType() == Binder.class);
    } catch (NoSuchMethodException e) {
      return Optional.empty();
    }
  }

  private static Binder<?> invoke(Method factory) {
    try {
      // The binder of a package-private schema is package-private too.
      factory.setAccessible(true);
      return (Binder<?>) factory.invoke(null);
    } catch (InvocationTargetException | IllegalAccessException e) {
      throw CommandMessages.unloadable(Objects.requireNonNullElse(e.getCause(), e));
    }
  }
}
