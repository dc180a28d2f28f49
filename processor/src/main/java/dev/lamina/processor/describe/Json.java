package dev.lamina.processor.describe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A JSON object under construction. Values are text, numbers, booleans, lists and objects. */
final class Json {
  private final Map<String, Object> members = new LinkedHashMap<>();

  static Json of(String name, Object value) {
    return new Json().put(name, value);
  }

  Json put(String name, Object value) {
    members.put(name, value);
    return this;
  }

  Json putAll(Json other) {
    members.putAll(other.members);
    return this;
  }

  @Nullable Object get(String name) {
    return members.get(name);
  }

  boolean isEmpty() {
    return members.isEmpty();
  }

  String text() {
    return render(this, "") + "\n";
  }

  private static String render(Object value, String indent) {
    String deeper = indent + "  ";
    if (value instanceof Json object) {
      Stream<String> lines =
          object.members.entrySet().stream()
              .map(member -> quote(member.getKey()) + ": " + render(member.getValue(), deeper));
      return enclose("{", lines.toList(), "}", indent);
    }
    if (value instanceof List<?> items) {
      return enclose("[", items.stream().map(item -> render(item, deeper)).toList(), "]", indent);
    }
    return value instanceof String text ? quote(text) : value.toString();
  }

  private static String enclose(String open, List<String> parts, String close, String indent) {
    String oneLine = open + String.join(", ", parts) + close;
    if (parts.isEmpty() || (oneLine.length() + indent.length() <= 72 && !oneLine.contains("\n"))) {
      return oneLine;
    }
    String start = "\n" + indent + "  ";
    return open + start + String.join("," + start, parts) + "\n" + indent + close;
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\' || c == '\n') {
        quoted.append('\\').append(c == '\n' ? 'n' : c);
      } else if (Character.isISOControl(c) || Character.isSurrogate(c)) {
        quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
