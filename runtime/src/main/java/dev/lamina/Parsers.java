package dev.lamina;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.document.DocumentKind;
import dev.lamina.internal.format.document.DocumentReader;
import dev.lamina.internal.format.dotenv.DotEnvReader;
import dev.lamina.internal.format.json.JsonReader;
import dev.lamina.internal.format.properties.PropertiesReader;
import dev.lamina.internal.format.toml.TomlReader;
import dev.lamina.internal.format.yaml.SimpleYaml;
import dev.lamina.internal.io.TextFiles;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Reading;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hands text to the reader of its format.
 *
 * @param tomlContext what {@code ${name}} means to TOML's {@code <<}
 * @param sourceMaps where sidecars lie; null to look in the usual places
 * @param envPrefix the prefix of the variables in a .env file
 */
record Parsers(
    Bounds bounds, @Nullable MapNode tomlContext, @Nullable Path sourceMaps, String envPrefix) {
  static final Parsers DEFAULT = new Parsers(Bounds.DEFAULT, null, null, "");

  Tree file(Path file, Format format) {
    DocumentKind document = documentKind(format);
    if (document != null) {
      return DocumentReader.read(file, document, bounds, sourceMaps);
    }
    List<Diagnostic> warnings = new ArrayList<>();
    SourceText text = TextFiles.read(file, bounds.fileBytes(), warnings);
    return parse(text, format, file.toAbsolutePath().getParent(), warnings);
  }

  Tree text(String name, String text, Format format) {
    DocumentKind document = documentKind(format);
    if (document != null) {
      return DocumentReader.parse(name, text, document, bounds);
    }
    return parse(TextFiles.of(name, text, bounds.fileBytes()), format, null, List.of());
  }

  /** The warnings are those from decoding the text. */
  Tree parse(SourceText text, Format format, @Nullable Path folder, List<Diagnostic> warnings) {
    Input.Kind kind =
        format == Format.PROPERTIES
            ? Input.Kind.PROPERTIES
            : format == Format.ENV ? Input.Kind.ENVIRONMENT : Input.Kind.FILE;
    Reading reading = Reading.of(text, kind, folder, bounds);
    for (Diagnostic warning : warnings) {
      reading.report(warning);
    }
    return switch (format) {
      case YAML -> SimpleYaml.readAny(reading);
      case TOML -> TomlReader.read(reading, tomlContext);
      case JSON -> JsonReader.read(reading);
      case PROPERTIES -> PropertiesReader.read(reading);
      case ENV -> DotEnvReader.read(reading, envPrefix);
      case MARKDOWN, NOTEBOOK, SCRIPT -> text(text.name(), text.text(), format);
    };
  }

  static @Nullable DocumentKind documentKind(Format format) {
    return switch (format) {
      case MARKDOWN -> DocumentKind.MARKDOWN;
      case NOTEBOOK -> DocumentKind.NOTEBOOK;
      case SCRIPT -> DocumentKind.SCRIPT;
      case YAML, TOML, JSON, PROPERTIES, ENV -> null;
    };
  }
}
