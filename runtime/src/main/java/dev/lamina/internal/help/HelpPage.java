package dev.lamina.internal.help;

import dev.lamina.internal.discovery.Chain;
import dev.lamina.internal.discovery.Discovery;
import dev.lamina.internal.discovery.Source;
import dev.lamina.internal.format.process.EnvironmentReader;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.text.Escapes;
import java.util.ArrayList;
import java.util.List;

/** Lays out a schema's options and a chain's files for a terminal. */
public final class HelpPage {
  private static final int WIDTH = 80;
  private static final int MAX_COLUMN = 34;

  private final StringBuilder out = new StringBuilder();
  private final List<String> prefixes = new ArrayList<>();
  private int column;

  private HelpPage() {}

  /** The root is that of no layers, under the schema. */
  public static String of(Merged root, Chain chain) {
    return new HelpPage().write(OptionGroups.of(root), chain);
  }

  private String write(List<OptionGroups.Group> groups, Chain chain) {
    for (Source source : chain.sources()) {
      if (source instanceof Source.Environment variables) {
        prefixes.add(EnvironmentReader.start(variables.prefix()));
      }
    }
    column =
        4
            + groups.stream()
                .flatMap(group -> group.options().stream())
                .mapToInt(option -> usage(option).length())
                .filter(length -> length + 4 <= MAX_COLUMN)
                .reduce("--config=<path>".length(), Math::max);
    out.append("Options:\n");
    row("--help", "Show this help and exit.", List.of());
    row("--config=<path>", "Read this file in place of the project's own.", List.of());
    for (OptionGroups.Group group : groups) {
      if (!group.title().isEmpty()) {
        out.append('\n').append(Escapes.visible(group.title())).append(":\n");
        wrap(group.description(), 2, 0);
      }
      group.options().forEach(option -> row(usage(option), option.description(), notes(option)));
    }
    List<String> files = Discovery.lookedFor(chain);
    if (!files.isEmpty()) {
      out.append("\nFiles, each over those before it:\n");
      files.forEach(file -> out.append("  ").append(Escapes.visible(file)).append('\n'));
    }
    return out.toString().replace("\n", System.lineSeparator());
  }

  private static String usage(Option option) {
    return Escapes.visible(
        "--" + option.path() + (option.label().isEmpty() ? "[=<boolean>]" : "=" + option.label()));
  }

  private List<String> notes(Option option) {
    List<String> notes = new ArrayList<>(option.notes());
    prefixes.forEach(prefix -> notes.add("Variable: " + prefix + option.variable()));
    return notes;
  }

  /** An option that is too long for its column has a line of its own. */
  private void row(String usage, String description, List<String> notes) {
    out.append("  ").append(usage);
    int used = 2 + usage.length();
    if (used + 2 > column || (description.isEmpty() && notes.isEmpty())) {
      out.append('\n');
      used = 0;
    }
    used = wrap(description, column, used);
    for (String note : notes) {
      used = wrap(note, description.isEmpty() ? column : column + 2, used);
    }
  }

  /** Writes whole lines from a column, of which the first is begun. Returns how far the next is. */
  private int wrap(String text, int indent, int begun) {
    if (text.isBlank()) {
      return begun;
    }
    int used = begun;
    for (String raw : text.strip().split("\\s+", -1)) {
      String word = Escapes.visible(raw);
      if (used > indent && used + 1 + word.length() > WIDTH) {
        out.append('\n');
        used = 0;
      }
      int gap = used < indent ? indent - used : 1;
      out.append(" ".repeat(gap)).append(word);
      used += gap + word.length();
    }
    out.append('\n');
    return 0;
  }
}
