package dev.lamina.hocon;

import com.typesafe.config.ConfigOrigin;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.source.SourceText;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads again the files that the origins of a loaded {@code Config} name. */
final class OriginFiles {
  private static final int MAX_BYTES = 16 << 20;

  /** A file URL with a host is fetched over the network. */
  private static final Pattern LOCAL = Pattern.compile("(jar:)?(file|nested):(/|///)[^/].*");

  private final Map<String, Optional<Outline>> outlines = new LinkedHashMap<>();

  static @Nullable String nameOf(ConfigOrigin origin) {
    return origin.resource() != null ? origin.resource() : origin.filename();
  }

  /** It is empty unless the file is local, and can still be read. */
  Optional<Outline> of(ConfigOrigin origin) {
    URL url = origin.url();
    String name = nameOf(origin);
    return url == null || name == null || !LOCAL.matcher(url.toString()).matches()
        ? Optional.empty()
        : outlines.computeIfAbsent(url.toString(), unused -> read(url, name));
  }

  /** Those that have been asked for, in that order. */
  List<Outline> all() {
    return outlines.values().stream().flatMap(Optional::stream).toList();
  }

  private static Optional<Outline> read(URL url, String name) {
    try {
      // Opening a pipe again would wait for ever.
      if (url.getProtocol().equals("file") && !new File(url.toURI()).isFile()) {
        return Optional.empty();
      }
      URLConnection connection = url.openConnection();
      connection.setUseCaches(false);
      try (InputStream in = connection.getInputStream()) {
        String text = new String(in.readNBytes(MAX_BYTES), StandardCharsets.UTF_8);
        SourceText file =
            new SourceText(name, text.startsWith("\ufeff") ? text.substring(1) : text);
        return Optional.of(
            name.endsWith(".properties")
                ? PropertiesOutliner.outline(file, 1, OriginPlaces.defaultBudget())
                : Outliner.outline(file, List.of(), 1, OriginPlaces.defaultBudget()));
      }
    } catch (IOException | URISyntaxException | IllegalArgumentException | ConfigException e) {
      // The values are at hand, and only lose their snippets.
      return Optional.empty();
    }
  }
}
