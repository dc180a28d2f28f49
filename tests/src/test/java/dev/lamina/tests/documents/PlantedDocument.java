package dev.lamina.tests.documents;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A random document with one bad value, whose place is found by plain search, without Lamina. */
final class PlantedDocument {
  static final String BAD = "bäd😀";

  enum Kind {
    MARKDOWN("page.qmd"),
    NOTEBOOK("page.ipynb"),
    COMMENTED_HEADER("page.py"),
    COMMENTED_CELL("page.jl"),
    QUOTED_CELL("page.py"),
    SPIN("page.R");

    final String fileName;

    Kind(String fileName) {
      this.fileName = fileName;
    }
  }

  private static final List<String> WORDS =
      List.of("plain", "é", "日本語", "😀", "𝒳", "a\\b", "x\ty");

  private final Random random;
  private final String lineBreak;
  private final String text;

  /** The text that the author sees: the file's, or the cell's. */
  private String visible = "";

  private String cell = "";

  PlantedDocument(Kind kind, long seed) throws JsonProcessingException {
    random = new Random(seed);
    lineBreak = pick(List.of("\n", "\r\n", "\r"));
    String blank = lineBreak.repeat(random.nextInt(3));
    String preamble =
        pick(List.of("", "#!/bin/run" + lineBreak, "# © " + word() + lineBreak + lineBreak));
    String code = join("", List.of("# %%", "f('" + word() + "')"));
    String marker =
        pick(List.of("# %% [markdown]", "#%% [md]", "# %% " + word() + " [raw]")) + lineBreak;
    String body =
        switch (kind) {
          case MARKDOWN -> blank + join("", page());
          case NOTEBOOK -> notebook(blank + join("", page()));
          case COMMENTED_HEADER -> preamble + join("# ", page()) + code;
          case COMMENTED_CELL ->
              preamble + marker + blank + join(pick(List.of("# ", "#")), page()) + code;
          case QUOTED_CELL ->
              preamble + marker + "\"\"\"" + blank + join("", page()) + "\"\"\"" + lineBreak + code;
          case SPIN -> preamble + join(pick(List.of("#' ", "##' ", "#'")), page()) + "plot(cars)";
        };
    visible = kind == Kind.NOTEBOOK ? visible : body;
    text = pick(List.of("", "\ufeff")) + body;
  }

  String text() {
    return text;
  }

  /** What follows the file's name in the bad value's location. */
  String place() {
    String[] lines = visible.substring(0, visible.indexOf(BAD)).split(lineBreak, -1);
    return cell + ":" + lines.length + ":" + (lines[lines.length - 1].codePoints().count() + 1);
  }

  /** The bad value's line as a snippet shows it. */
  String line() {
    return visible
        .lines()
        .filter(line -> line.contains(BAD))
        .findFirst()
        .orElseThrow()
        .replace("\t", "    ");
  }

  private List<String> page() {
    List<String> lines = new ArrayList<>(List.of("---", "counts:"));
    int keys = 1 + random.nextInt(8);
    int planted = random.nextInt(keys);
    for (int i = 0; i < keys; i++) {
      String key = "  '" + word() + i + "':";
      String value = i == planted ? BAD : "7";
      String gap = " ".repeat(1 + random.nextInt(4));
      lines.addAll(pick(List.of(List.of(), List.of(""), List.of("  # " + word()))));
      lines.addAll(
          pick(
              List.of(
                  List.of(key + gap + "[1," + gap + value + "]"),
                  List.of(key + " [1,", "   " + gap + value + "]"),
                  List.of(key, "    - 1", "    -" + gap + value))));
    }
    lines.addAll(List.of(pick(List.of("---", "...")), "", word(), "", "---"));
    return lines;
  }

  private String notebook(String source) throws JsonProcessingException {
    List<Object> cells = new ArrayList<>();
    for (int i = random.nextInt(3); i > 0; i--) {
      cells.add(Map.of("cell_type", "code", "source", List.of()));
    }
    String type = pick(List.of("raw", "markdown"));
    Object written = random.nextBoolean() ? source : source.split("(?<=" + lineBreak + ")");
    cells.add(new TreeMap<>(Map.of("cell_type", type, "id", "settings", "source", written)));
    visible = source;
    cell = " [cell " + cells.size() + ", " + type + "]";
    cells.add(
        Map.of("cell_type", "code", "source", word(), "outputs", List.of(Map.of("text", word()))));
    ObjectMapper json =
        new ObjectMapper()
            .configure(JsonWriteFeature.ESCAPE_NON_ASCII.mappedFeature(), random.nextBoolean());
    return json.writerWithDefaultPrettyPrinter().writeValueAsString(Map.of("cells", cells));
  }

  private String join(String prefix, List<String> lines) {
    return lines.stream()
        .map(line -> (prefix + line).stripTrailing() + lineBreak)
        .collect(Collectors.joining());
  }

  private String word() {
    return pick(WORDS) + pick(WORDS);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
