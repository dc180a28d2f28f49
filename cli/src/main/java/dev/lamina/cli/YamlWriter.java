package dev.lamina.cli;

import dev.lamina.ConfigValue;
import java.io.PrintWriter;

/** Lays a configuration out as block YAML. {@link YamlScalars} spells the values. */
final class YamlWriter {
  /** Readers look only 1024 characters, or bytes, ahead for the colon after a key. */
  private static final int LONGEST_IMPLICIT_KEY = 300;

  private final PrintWriter out;
  private final boolean origins;
  private final boolean typed;

  /**
   * @param typed whether a schema has settled what the numbers and booleans are
   */
  YamlWriter(PrintWriter out, boolean origins, boolean typed) {
    this.out = out;
    this.origins = origins;
    this.typed = typed;
  }

  void write(ConfigValue root) {
    if (root.keys().isEmpty()) {
      out.append("{}\n");
    } else {
      members(root, "", "");
    }
  }

  /** The first line starts with {@code lead}, so that a list item can follow its dash. */
  private void members(ConfigValue container, String lead, String indent) {
    String start = lead;
    for (String key : container.keys()) {
      String written = YamlScalars.string(key);
      out.append(start);
      out.append(
          written.length() > LONGEST_IMPLICIT_KEY
              ? "? " + written + "\n" + indent + ":"
              : written + ":");
      value(container.get(key), false, indent + "  ");
      start = indent;
    }
    for (ConfigValue item : container.items()) {
      out.append(start).append('-');
      value(item, true, indent + "  ");
      start = indent;
    }
  }

  private void value(ConfigValue value, boolean isItem, String indent) {
    if (!value.keys().isEmpty() || !value.items().isEmpty()) {
      members(value, isItem ? " " : "\n" + indent, indent);
    } else if (value.kind() == ConfigValue.Kind.STRING && YamlScalars.fitsBlock(value.asString())) {
      endLine(value.asString().endsWith("\n") ? "|" : "|-", value);
      value
          .asString()
          .lines()
          .forEach(line -> out.append(line.isEmpty() ? "" : indent + line).append('\n'));
    } else {
      endLine(leaf(value), value);
    }
  }

  private String leaf(ConfigValue value) {
    return switch (value.kind()) {
      case STRING -> YamlScalars.string(value.asString());
      case NUMBER -> YamlScalars.number(typed ? value.toJson() : value.asString(), value.toJson());
      case BOOLEAN -> typed ? value.toJson() : YamlScalars.bool(value.asString(), value.toJson());
      case MISSING, NULL, LIST, MAP -> value.toJson();
    };
  }

  /** An origin's text has its line breaks escaped, so it cannot leave the comment. */
  private void endLine(String text, ConfigValue value) {
    out.append(' ').append(text).append(origins ? " # " + value.origin() : "").append('\n');
  }
}
