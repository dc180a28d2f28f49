package dev.lamina.internal.read;

import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.dotenv.DotEnvReader;
import dev.lamina.internal.format.json.JsonReader;
import dev.lamina.internal.format.properties.PropertiesReader;
import dev.lamina.internal.format.toml.TomlReader;
import dev.lamina.internal.format.yaml.SimpleYaml;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.Tree;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The formats of the public {@code Format}, with their readers. */
public enum BuiltInFormat implements TextFormat {
  YAML(Input.Kind.FILE),
  TOML(Input.Kind.FILE),
  JSON(Input.Kind.FILE),
  PROPERTIES(Input.Kind.PROPERTIES),
  ENV(Input.Kind.ENVIRONMENT),
  MARKDOWN(Input.Kind.DOCUMENT),
  NOTEBOOK(Input.Kind.DOCUMENT),
  SCRIPT(Input.Kind.DOCUMENT);

  private final Input.Kind kind;

  BuiltInFormat(Input.Kind kind) {
    this.kind = kind;
  }

  @Override
  public Input.Kind kind() {
    return kind;
  }

  @Override
  public Tree parse(Content content, Reading reading, ReadOptions options) {
    // A switch over an enum would load a class of its own.
    if (this == TOML) {
      return TomlReader.read(reading, options.tomlContext());
    } else if (this == JSON) {
      return JsonReader.read(reading);
    } else if (this == PROPERTIES) {
      return PropertiesReader.read(reading);
    }
    // A document's front matter is YAML too.
    return this == ENV ? DotEnvReader.read(reading, "") : SimpleYaml.readAny(reading);
  }

  public static @Nullable BuiltInFormat ofName(String file) {
    String name =
        file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1)
            .toLowerCase(Locale.ROOT);
    int dot = name.lastIndexOf('.');
    return switch (dot < 0 ? "" : name.substring(dot + 1)) {
      case "yaml", "yml" -> YAML;
      case "toml" -> TOML;
      case "json", "jsonc" -> JSON;
      case "properties" -> PROPERTIES;
      case "env" -> ENV;
      case "md", "markdown", "qmd", "rmd" -> MARKDOWN;
      case "ipynb" -> NOTEBOOK;
      case "py", "jl", "r" -> SCRIPT;
      default -> name.startsWith(".env.") ? ENV : null;
    };
  }
}
