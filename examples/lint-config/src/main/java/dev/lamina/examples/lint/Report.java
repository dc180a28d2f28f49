package dev.lamina.examples.lint;

import dev.lamina.ConfigValue;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Prints the rules that hold for a file, with their origins. */
final class Report {
  private final PrintStream out;

  Report(PrintStream out) {
    this.out = out;
  }

  /** If the file exists, also fills in the rules of each element that a regex selector picks. */
  void print(Configuration whole, Path file) throws IOException {
    Configuration effective = whole.forFile(file);
    if (whole.excludes(file) || effective.excludes(file)) {
      out.println(file + " is excluded");
      return;
    }
    ConfigValue view = effective.view();
    out.println("rules");
    rules(view.get("rules"));
    Document page = Files.exists(file) ? Jsoup.parse(file) : new Document("");
    nodeRules(effective.settings().nodeRules(), view.get("nodeRules"), page);
    nodeRules(effective.settings().childNodeRules(), view.get("childNodeRules"), page);
  }

  private void nodeRules(
      List<? extends Settings.Selection> typed, ConfigValue list, Document page) {
    for (int i = 0; i < typed.size(); i++) {
      ConfigValue item = list.get(i);
      Optional<RegexSelector> regex = typed.get(i).regexSelector();
      out.println(item.path() + heading(item));
      ConfigValue rules = item.get("rules");
      rules(rules);
      regex
          .map(selector -> selector.select(page))
          .orElse(Map.of())
          .forEach(
              (element, captures) ->
                  filled(element.shallowClone().outerHtml(), rules, new Captures(captures)));
    }
  }

  private static String heading(ConfigValue nodeRule) {
    return nodeRule.keys().stream()
        .filter(key -> !key.equals("rules"))
        .map(key -> " " + key + "=" + nodeRule.get(key).toJson())
        .collect(Collectors.joining());
  }

  private void filled(String element, ConfigValue rules, Captures captures) {
    out.println("  for " + element);
    for (String name : rules.keys()) {
      out.println("    " + name + " = " + captures.fill(rules.get(name)).toJson());
    }
  }

  /** The parts of one rule may come from different files, so each has a line. */
  private void rules(ConfigValue rules) {
    for (String name : rules.keys()) {
      parts(name, rules.get(name), 2);
    }
  }

  private void parts(String label, ConfigValue value, int depth) {
    if (depth == 0 || value.keys().isEmpty()) {
      out.println("  " + label + " = " + value.toJson() + "  # " + value.origin());
    } else {
      value.keys().forEach(key -> parts(label + "." + key, value.get(key), depth - 1));
    }
  }
}
