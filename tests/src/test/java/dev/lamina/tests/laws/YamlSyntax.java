package dev.lamina.tests.laws;

import dev.lamina.tests.laws.Dice.Feature;
import dev.lamina.tests.laws.Draft.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes drafts as YAML, in block and flow style, with dotted and relaxed keys. */
final class YamlSyntax {
  private final Dice dice;

  YamlSyntax(Dice dice) {
    this.dice = dice;
  }

  String document(Draft root) {
    return block(root, "");
  }

  private String block(Draft map, String indent) {
    StringBuilder out = new StringBuilder();
    for (Map.Entry<String, Draft> entry : entries(map)) {
      Draft value = entry.getValue();
      out.append(indent).append(entry.getKey()).append(':');
      if (value.kind() == Kind.NULL && dice.oneIn(3, Feature.BARE_NULL)) {
        out.append('\n');
      } else if (!value.hasIndexes() && !value.children().isEmpty() && dice.oneIn(2)) {
        out.append((" " + tag(value)).stripTrailing()).append('\n');
        out.append(block(value, indent + "  "));
      } else {
        out.append(' ').append(flow(value)).append('\n');
      }
    }
    return out.toString();
  }

  private String flow(Draft value) {
    return tag(value)
        + switch (value.kind()) {
          case NULL -> {
            dice.used.add(Feature.NULL);
            yield "null";
          }
          case TEXT -> quoted(value.text());
          case LIST, PATCH ->
              value.children().values().stream()
                  .map(this::flow)
                  .collect(Collectors.joining(", ", "[", "]"));
          case MAP, SECTION ->
              entries(value).stream()
                  .map(entry -> entry.getKey() + ": " + flow(entry.getValue()))
                  .collect(Collectors.joining(", ", "{", "}"));
        };
  }

  /** Only a section splits a dotted key: in a map it would be one key. */
  private List<Map.Entry<String, Draft>> entries(Draft map) {
    List<Map.Entry<String, Draft>> entries = new ArrayList<>();
    map.children()
        .forEach(
            (name, value) -> {
              boolean section = map.kind() == Kind.SECTION;
              String key =
                  section && name.contains("-") && dice.oneIn(2, Feature.RELAXED_KEY)
                      ? name.replace('-', '_')
                      : name;
              if (section && splits(value)) {
                String form = value.hasIndexes() ? "%s[%s]" : "%s.%s";
                value
                    .children()
                    .forEach(
                        (step, child) ->
                            entries.add(Map.entry(quoted(form.formatted(key, step)), child)));
              } else {
                entries.add(Map.entry(key, value));
              }
            });
    return entries;
  }

  private boolean splits(Draft value) {
    if (value.children().isEmpty() || !value.tag().isEmpty()) {
      return false;
    }
    return value.kind() == Kind.PATCH
        ? dice.oneIn(1, Feature.INDEXED_PATCH)
        : value.kind() != Kind.LIST && dice.oneIn(4, Feature.DOTTED_KEY);
  }

  private String tag(Draft value) {
    if (value.tag().isEmpty()) {
      return "";
    }
    dice.used.add(Feature.TAG);
    return value.tag() + " ";
  }

  private static String quoted(String text) {
    return text.contains("$") || text.contains("[") ? '"' + text + '"' : text;
  }
}
