package dev.lamina.internal.read;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.StrayLines;
import dev.lamina.internal.format.SuspectMessages;
import dev.lamina.internal.tree.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells what a text looks like, once the reader of its supposed format has refused it. */
final class OtherFormat {
  /** A hint is not worth reading more than this again. */
  private static final int MAX_CHARS = 1 << 20;

  /** Broken JSON and TOML can be valid YAML by chance, but they do not start like this. */
  private static final Pattern YAML_START = Pattern.compile("---|[\\p{L}\\w.-]+:( .*)?");

  private static final Pattern PROPERTY = Pattern.compile("[\\w%][\\w.,\\[\\]\"/-]* *=.*");
  private static final Pattern DOTTED_PROPERTY = Pattern.compile("[\\w%-]+\\.[\\w.-]+=[^\"'\\[{]*");

  private OtherFormat() {}

  static ConfigException explain(
      ConfigException failure, Reading reading, TextFormat format, ReadOptions options) {
    Diagnostic first = failure.diagnostics().get(0);
    if (!StrayLines.isMalformed(first) || reading.text().length() > MAX_CHARS) {
      return failure;
    }
    List<String> lines =
        reading
            .text()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith("//"))
            .toList();
    BuiltInFormat own = syntaxOf(format);
    BuiltInFormat other = lines.isEmpty() ? null : candidate(lines.get(0));
    boolean mayRename = format.kind() != Input.Kind.DOCUMENT;
    if (other != null && other != own && reads(other, reading, options)) {
      String look =
          other == BuiltInFormat.TOML && areProperties(lines, own)
              ? "TOML or properties"
              : other.name();
      return new ConfigException(
          Diagnostic.error(first.code(), SuspectMessages.looksLike(look, name(own)), first.source())
              .withDetail(
                  "write it as in "
                      + example(own)
                      + (mayRename ? ", or give the file the extension of its format" : "")));
    }
    if (!mayRename || !areProperties(lines, own)) {
      return failure;
    }
    // Any text is valid as properties, so this is a guess, and the reader's own words stay.
    List<Diagnostic> errors = new ArrayList<>(failure.diagnostics());
    errors.set(
        0, first.withDetail("the text looks like properties; if so, end its name in .properties"));
    return new ConfigException(errors);
  }

  private static BuiltInFormat syntaxOf(TextFormat format) {
    if (format.kind() == Input.Kind.DOCUMENT) {
      return BuiltInFormat.YAML;
    }
    return format instanceof BuiltInFormat builtIn ? builtIn : BuiltInFormat.ENV;
  }

  private static @Nullable BuiltInFormat candidate(String firstLine) {
    if (firstLine.startsWith("{")) {
      return BuiltInFormat.JSON;
    } else if (YAML_START.matcher(firstLine).matches()) {
      return BuiltInFormat.YAML;
    }
    // JSON's ["a"] is a header to TOML.
    return firstLine.startsWith("[\"") || firstLine.matches("\\[+\\d*]+")
        ? null
        : BuiltInFormat.TOML;
  }

  private static boolean reads(BuiltInFormat format, Reading failed, ReadOptions options) {
    try {
      format.parse(Content.of("", failed.text()), failed.again(), options);
      return true;
    } catch (ConfigException e) {
      return false;
    }
  }

  /** TOML that only lacks its quotes looks much the same, so there it takes more to tell. */
  private static boolean areProperties(List<String> lines, BuiltInFormat own) {
    return own != BuiltInFormat.ENV
        && own != BuiltInFormat.PROPERTIES
        && !lines.isEmpty()
        && lines.stream().allMatch(PROPERTY.asMatchPredicate())
        && (own != BuiltInFormat.TOML
            || lines.stream().anyMatch(DOTTED_PROPERTY.asMatchPredicate()));
  }

  private static String name(BuiltInFormat format) {
    return switch (format) {
      case ENV -> "a .env file";
      case PROPERTIES -> "properties";
      default -> format.name();
    };
  }

  private static String example(BuiltInFormat format) {
    return switch (format) {
      case TOML -> "key = \"value\"";
      case JSON -> "{\"key\": \"value\"}";
      case ENV, PROPERTIES -> "key=value";
      default -> "\"key: value\"";
    };
  }
}
