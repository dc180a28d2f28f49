package dev.lamina.spring;

import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.Provenance;
import dev.lamina.source.SourceText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.springframework.boot.env.ConfigTreePropertySource;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.Resource;

/** Turns Spring's origins into Lamina's places. Files are read again, for their snippets. */
final class Places {
  /** Where a key was written, and where its value. */
  record Pair(SourceInfo key, SourceInfo value) {}

  private final Map<Resource, Optional<SourceText>> files = new HashMap<>();

  Pair of(PropertySource<?> source, String name, Object value) {
    Origin origin = OriginLookup.getOrigin(source, name);
    if (!(origin instanceof TextResourceOrigin text) || text.getResource() == null) {
      return named(source, name);
    }
    Resource resource = text.getResource();
    TextResourceOrigin.Location at = text.getLocation();
    // A snippet of a mounted file would be the whole secret, with no key beside it to say so.
    if (at == null || source instanceof ConfigTreePropertySource) {
      return both(Provenance.Kind.FILE, nameOf(resource));
    }
    int line = at.getLine() + 1;
    return files
        .computeIfAbsent(resource, Places::read)
        .flatMap(file -> FileSpans.find(file, line, at.getColumn(), name, value))
        .orElseGet(
            () ->
                both(
                    Provenance.Kind.FILE,
                    nameOf(resource) + ":" + line + ":" + (at.getColumn() + 1)));
  }

  /** For a property that is in no file. */
  static Pair named(PropertySource<?> source, String name) {
    if (holdsVariables(source)) {
      return both(Provenance.Kind.ENVIRONMENT, name);
    } else if (source instanceof CommandLinePropertySource) {
      return both(Provenance.Kind.ARGUMENT, "--" + name);
    } else if (source
        .getName()
        .equals(StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME)) {
      return both(Provenance.Kind.SYSTEM_PROPERTY, name);
    }
    return both(Provenance.Kind.CODE, name + " in " + source.getName());
  }

  static boolean holdsVariables(PropertySource<?> source) {
    return source instanceof SystemEnvironmentPropertySource;
  }

  private static Pair both(Provenance.Kind kind, String name) {
    Provenance place = new Provenance(kind, name);
    return new Pair(place, place);
  }

  /** Decodes as Spring does, so that its columns hold. Only a local file is read again. */
  private static Optional<SourceText> read(Resource resource) {
    String name = nameOf(resource);
    try {
      if (resource.isOpen() || resource.getDescription().matches("URL \\[(jar:)?(https?|ftp):.*")) {
        return Optional.empty();
      }
      String text =
          resource.getContentAsString(
              FileSpans.isProperties(name) ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
      return Optional.of(
          new SourceText(name, text.startsWith("\ufeff") ? text.substring(1) : text));
    } catch (IOException gone) {
      return Optional.empty();
    }
  }

  /** The path in a description such as {@code class path resource [application.yml]}. */
  private static String nameOf(Resource resource) {
    return resource.getDescription().replaceFirst("(?s)^[^\\[]*\\[(?:file:)?(.+)]$", "$1");
  }
}
