package dev.lamina.hocon;

import com.typesafe.config.ConfigOrigin;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.Provenance;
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
final class OriginFiles implements Locator.Files {
  private static final int MAX_BYTES = 16 << 20;

  /** A file URL with a host is fetched over the network. */
  private static final Pattern LOCAL = Pattern.compile("(jar:)?(file|nested):(/|///)[^/].*");

  private final Map<String, Optional<Marks>> files = new LinkedHashMap<>();

  static @Nullable String nameOf(ConfigOrigin origin) {
    return origin.resource() != null ? origin.resource() : origin.filename();
  }

  /** It is empty unless the file is local, and can still be read. */
  @Override
  public Optional<Line> lineOf(ConfigOrigin origin) {
    URL url = origin.url();
    String name = nameOf(origin);
    return url == null || name == null || !LOCAL.matcher(url.toString()).matches()
        ? Optional.empty()
        : files
            .computeIfAbsent(url.toString(), unused -> read(url, name))
            .map(marks -> new Line(marks, Math.max(1, origin.lineNumber())));
  }

  @Override
  public SourceInfo describe(ConfigOrigin origin, List<String> path) {
    return origin.description().equals("system properties")
        ? new Provenance(Provenance.Kind.SYSTEM_PROPERTY, String.join(".", path))
        : HoconMessages.described(origin);
  }

  /** Which file included which is not known, so they come in the order in which they were met. */
  @Override
  public List<Integer> positionOf(Marks file) {
    return List.of(List.copyOf(files.values()).indexOf(Optional.of(file)));
  }

  private static Optional<Marks> read(URL url, String name) {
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
        return Optional.of(new Marks(file));
      }
    } catch (IOException | URISyntaxException | IllegalArgumentException e) {
      // The values are at hand, and only lose their snippets.
      return Optional.empty();
    }
  }
}
