package dev.lamina.hocon;

import dev.lamina.hocon.Outline.Expression;
import dev.lamina.hocon.Outline.Text;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceText;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the {@link Outline} of an included properties file, whose values have no lines. */
final class PropertiesOutliner {
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?md)^[ \\t\\f]*+(?![#!])((?:\\\\.|[^\\s=:\\\\])++)[ \\t\\f]*+[=:]?+[ \\t\\f]*+"
              + "((?:\\\\\\r?\\n|\\\\.|[^\\r\\n])*+)");

  private PropertiesOutliner() {}

  static Outline outline(SourceText file, int depth, Budget budget) {
    Outline outline = new Outline(file);
    for (Matcher entry = ENTRY.matcher(Parsing.withLineFeeds(file)); entry.find(); ) {
      FileSpan key = new FileSpan(file, entry.start(1), entry.end(1));
      FileSpan value = new FileSpan(file, entry.start(2), entry.end(2));
      List<String> steps = List.of(key.text().replaceAll("\\\\(.)", "$1").split("\\.", -1));
      budget.checkDepth(depth + steps.size() - 1, key);
      budget.count(value);
      outline.root.members().add(Outliner.nest(key, steps, new Expression(new Text(value))));
    }
    return outline;
  }
}
