package dev.lamina.tests.laws;

import dev.lamina.tests.laws.Dice.Feature;
import dev.lamina.tests.laws.Draft.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a draft as flat keys. What a syntax cannot say, such as a null, is left out. */
final class FlatSyntax {
  private final Dice dice;
  private final Feature syntax;
  private final List<Map.Entry<String, String>> pairs = new ArrayList<>();

  private FlatSyntax(Dice dice, Feature syntax, Draft root) {
    this.dice = dice;
    this.syntax = syntax;
    root.children().forEach(this::add);
    if (!pairs.isEmpty()) {
      dice.used.add(syntax);
    }
  }

  static String properties(Draft root, Dice dice) {
    return new FlatSyntax(dice, Feature.PROPERTIES, root)
        .pairs.stream()
            .map(pair -> pair.getKey() + "=" + pair.getValue() + "\n")
            .collect(Collectors.joining());
  }

  static Map<String, String> variables(String prefix, Draft root, Dice dice) {
    Map<String, String> variables = new LinkedHashMap<>();
    for (var pair : new FlatSyntax(dice, Feature.ENVIRONMENT, root).pairs) {
      String name =
          pair.getKey()
              .replace("]", "")
              .replace('-', '_')
              .replaceAll("[.\\[]", dice.oneIn(3) ? "__" : "_");
      variables.put(prefix + "_" + name.toUpperCase(Locale.ROOT), pair.getValue());
    }
    return variables;
  }

  static List<String> arguments(Draft root, Dice dice) {
    List<String> words = new ArrayList<>();
    for (var pair : new FlatSyntax(dice, Feature.ARGUMENTS, root).pairs) {
      if (pair.getValue().equals("true")) {
        words.add("--" + pair.getKey());
      } else if (!pair.getValue().isEmpty() && dice.oneIn(3, Feature.NEXT_WORD)) {
        words.addAll(List.of("--" + pair.getKey(), pair.getValue()));
      } else {
        words.add("--" + pair.getKey() + "=" + pair.getValue());
      }
    }
    return words;
  }

  private void add(String path, Draft value) {
    boolean tagsKeys = syntax == Feature.PROPERTIES;
    String key = tagsKeys ? path + value.tag() : path;
    List<Draft> items = List.copyOf(value.children().values());
    if (value.kind() == Kind.TEXT) {
      pairs.add(
          Map.entry(
              key,
              (!tagsKeys && path.endsWith("]") ? value.tag() + " " : "").stripLeading()
                  + text(value)));
    } else if (value.kind() == Kind.LIST
        && items.stream().allMatch(item -> item.kind() == Kind.TEXT && item.tag().isEmpty())
        && !dice.oneIn(3)) {
      addTexts(key, tagsKeys ? "" : value.tag(), items.stream().map(this::text).toList());
    } else if (value.hasIndexes()) {
      dice.used.add(value.kind() == Kind.LIST ? Feature.INDEXED_LIST : Feature.INDEXED_PATCH);
      value.children().forEach((index, item) -> add(key + "[" + index + "]", item));
    } else {
      value.children().forEach((name, child) -> add(key + "." + name, child));
    }
  }

  private void addTexts(String key, String tag, List<String> texts) {
    if (syntax == Feature.ARGUMENTS
        && tag.isEmpty()
        && texts.size() > 1
        && dice.oneIn(2, Feature.REPEATED_ARGUMENT)) {
      texts.forEach(text -> pairs.add(Map.entry(key, text)));
    } else {
      dice.used.add(Feature.COMMA_LIST);
      pairs.add(Map.entry(key, (tag + " " + String.join(",", texts)).strip()));
    }
  }

  /** Only files expand placeholders. Elsewhere most would just make a number invalid. */
  private String text(Draft value) {
    return syntax != Feature.PROPERTIES && value.text().contains("$") && !dice.oneIn(4)
        ? "1"
        : value.text();
  }
}
