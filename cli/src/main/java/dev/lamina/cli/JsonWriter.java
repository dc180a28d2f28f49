package dev.lamina.cli;

import dev.lamina.ConfigValue;
import dev.lamina.internal.text.Escapes;
import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a configuration as indented JSON. Origins make it JSON with comments. */
final class JsonWriter {
  private static final Pattern LIKE_A_TAG = Pattern.compile("!(?=[a-z,_]+\"$)");

  private final PrintWriter out;
  private final boolean origins;

  JsonWriter(PrintWriter out, boolean origins) {
    this.out = out;
    this.origins = origins;
  }

  void write(ConfigValue root) {
    value(root, "", "");
  }

  private void value(ConfigValue value, String indent, String comma) {
    List<String> keys = value.keys();
    List<ConfigValue> members =
        keys.isEmpty() ? value.items() : keys.stream().map(value::get).toList();
    if (members.isEmpty()) {
      out.append(value.toJson()).append(comma);
      out.append(origins && !indent.isEmpty() ? " // " + value.origin() : "").append('\n');
      return;
    }
    String inner = indent + "  ";
    out.append(keys.isEmpty() ? "[\n" : "{\n");
    for (int i = 0; i < members.size(); i++) {
      out.append(inner).append(keys.isEmpty() ? "" : key(keys.get(i)) + ": ");
      value(members.get(i), inner, i < members.size() - 1 ? "," : "");
    }
    out.append(indent).append(keys.isEmpty() ? ']' : '}').append(comma).append('\n');
  }

  /** Lamina would read a key's {@code !prefer} as a tag, unless the mark is escaped. */
  private static String key(String key) {
    return LIKE_A_TAG.matcher(Escapes.json(key)).replaceFirst("\\\\u0021");
  }
}
