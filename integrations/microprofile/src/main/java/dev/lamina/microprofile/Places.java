package dev.lamina.microprofile;

import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceInfo.Provenance;
import dev.lamina.source.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where one source's properties were written. The API tells only the source's name, so that has to
 * say what it is. A local properties file that it names is read again, for lines and snippets.
 */
final class Places {
  private static final Pattern FILE =
      Pattern.compile("(?:jar:)?file:(?:///|/(?!/))[^\\]]*?([^/\\]]+\\.properties)(?=]|$)");

  /** A key, and its value with the lines that continue it. */
  private static final Pattern LINE =
      Pattern.compile(
          "(?m)^[ \\t\\f]*+(?![#!])((?:\\\\.|[^\\s=:\\\\])++)[ \\t\\f]*+[=:]?[ \\t\\f]*+((?:\\\\(?:\\R|.)|.)*+)");

  private record Line(FileSpan key, FileSpan value) {}

  private final Map<String, Line> lines = new HashMap<>();
  private final boolean variables;
  private final boolean systemProperties;
  private String name;

  Places(String sourceName) {
    name = sourceName;
    variables =
        name.matches("(?is)(.*\\W)?(env|env(ironment)?[ _-]?(config|var).*|(system)?environment)");
    systemProperties = name.matches("(?is)sys(tem)?[ _-]?prop.*");
    Matcher file = FILE.matcher(name);
    if (file.find()) {
      read(file.group(), file.group(1));
    }
  }

  private void read(String address, String fileName) {
    SourceText file;
    try {
      URI uri = URI.create(address);
      URLConnection connection = uri.toURL().openConnection();
      connection.setUseCaches(false);
      try (InputStream in = connection.getInputStream()) {
        String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        file = new SourceText(uri.isOpaque() ? fileName : Path.of(uri).toString(), text);
      }
    } catch (IOException | IllegalArgumentException gone) {
      return;
    }
    name = file.name();
    for (Matcher line = LINE.matcher(file.text()); line.find(); ) {
      lines.put(
          line.group(1).replaceAll("\\\\(.)", "$1"),
          new Line(
              new FileSpan(file, line.start(1), line.end(1)),
              new FileSpan(file, line.start(2), line.end(2))));
    }
  }

  String sourceName() {
    return name;
  }

  boolean holdsVariables() {
    return variables;
  }

  /** For putting properties in the order of their file. */
  int offset(String property) {
    Line line = lines.get(property);
    return line == null ? 0 : line.key.start();
  }

  SourceInfo ofKey(String property) {
    Line line = lines.get(property);
    return line == null ? named(property) : line.key;
  }

  SourceInfo ofValue(String property) {
    Line line = lines.get(property);
    return line == null ? named(property) : line.value;
  }

  private SourceInfo named(String property) {
    if (variables || systemProperties) {
      return new Provenance(
          variables ? Provenance.Kind.ENVIRONMENT : Provenance.Kind.SYSTEM_PROPERTY, property);
    }
    return new Provenance(Provenance.Kind.CODE, property + " in " + name);
  }
}
