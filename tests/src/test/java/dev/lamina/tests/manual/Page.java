package dev.lamina.tests.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A page of the manual, cut into what can be checked. Comments mark it up:
 *
 * <ul>
 *   <li>{@code file: NAME} before a block, or with the text inside the comment, gives a file;
 *   <li>{@code output} before a block gives what the last Java statements print or throw;
 *   <li>{@code run} before a console block runs them with its first line's variables and arguments;
 *   <li>{@code merges} or {@code merges: SCHEMA} before a table gives two layers and their result;
 *   <li>{@code not compiled} before a block says that it needs another module, whose tests cover
 *       it.
 * </ul>
 */
final class Page {
  record Output(int snippet, List<String> command, String text) {}

  record Merge(String schema, String lower, String higher, String result) {}

  private static final Pattern BLOCK =
      Pattern.compile("(?ms)(?:^<!-- ([^\\n]*) -->\\n)?^```(\\w*)\\n(.*?)^```$");
  private static final Pattern HIDDEN_FILE = Pattern.compile("(?s)<!-- file: (\\S+)\\n(.*?)-->");
  private static final Pattern TABLE =
      Pattern.compile("<!-- merges:? ?(\\w*) -->\\n.*\\n.*\\n((?:\\|.*\\n)+)");
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\\S)+");
  private static final Pattern TYPE =
      Pattern.compile(
          "(?m)^(?:@\\S+ |public |sealed |final )*(?:interface|record|class|enum) (\\w+)");

  final String text;
  final Map<String, String> files = new LinkedHashMap<>();
  final Map<String, String> types = new LinkedHashMap<>();
  final List<String> getters = new ArrayList<>();
  final List<String> snippets = new ArrayList<>();
  final List<Output> outputs = new ArrayList<>();
  final List<Merge> merges = new ArrayList<>();

  Page(Path file) throws IOException {
    text = Files.readString(file);
    HIDDEN_FILE
        .matcher(text)
        .results()
        .forEach(hidden -> files.put(hidden.group(1), hidden.group(2)));
    BLOCK
        .matcher(text)
        .results()
        .forEach(
            block -> block(Objects.toString(block.group(1), ""), block.group(2), block.group(3)));
    TABLE
        .matcher(text)
        .results()
        .forEach(table -> table.group(2).lines().forEach(row -> row(table.group(1), row)));
  }

  private void row(String schema, String row) {
    String[] cells = row.split("`", -1);
    merges.add(new Merge(schema, cells[1], cells[3], cells[5]));
  }

  private void block(String mark, String language, String body) {
    if (mark.startsWith("file: ")) {
      files.put(mark.substring("file: ".length()), body);
    } else if (mark.equals("output")) {
      outputs.add(new Output(snippets.size() - 1, List.of(), body));
    } else if (mark.equals("run")) {
      String[] parts = body.split("\n", 2);
      List<String> words =
          WORD.matcher(parts[0])
              .results()
              .skip(1)
              .map(word -> word.group().replace("'", ""))
              .toList();
      outputs.add(new Output(snippets.size() - 1, words, parts[1]));
    } else if (language.equals("java") && !mark.equals("not compiled")) {
      java(body);
    }
  }

  /** One block may mix types, getters and statements. Each ends where its braces close. */
  private void java(String body) {
    StringBuilder statements = new StringBuilder();
    String unit = "";
    for (String line : body.lines().toList()) {
      unit = (unit + line.replaceAll("(^|\\s)//.*", "")).stripLeading() + "\n";
      boolean closed = unit.replace("{", "").length() == unit.replace("}", "").length();
      if (closed && unit.matches("(?s).*[;}]\\s*")) {
        Matcher type = TYPE.matcher(unit);
        if (type.find()) {
          types.put(type.group(1), unit);
        } else if (unit.startsWith("@") || unit.startsWith("default ")) {
          getters.add(unit);
        } else {
          statements.append(unit);
        }
        unit = "";
      }
    }
    statements.append(unit.strip());
    if (!statements.isEmpty()) {
      snippets.add(statements.toString());
    }
  }
}
