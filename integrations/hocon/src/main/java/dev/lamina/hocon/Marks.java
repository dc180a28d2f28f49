package dev.lamina.hocon;

import com.typesafe.config.ConfigUtil;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A flat index of what looks like a key or a value in one file. Lightbend Config knows a value's
 * line but not its column, which is searched for here. The index knows no nesting and decides no
 * value: where it is wrong, a place is less exact.
 */
final class Marks {
  /** A value, or the bracket that opens one. An item of a list has no key. */
  record Mark(@Nullable FileSpan key, FileSpan value, boolean opens) {
    /** The names in its substitutions. */
    List<String> names() {
      return substitutions().map(Marks::nameIn).toList();
    }

    Stream<FileSpan> substitutions() {
      return PIECES
          .matcher(value.text())
          .results()
          .filter(piece -> piece.group().startsWith("${"))
          .map(piece -> value.slice(piece.start(), piece.end()));
    }

    FileSpan keyOrValue() {
      return key == null ? value : key;
    }
  }

  static final String QUOTED = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"";
  private static final String PIECE =
      "\"\"\"[\\s\\S]*?\"{3,}+|(?!\"\"\")"
          + QUOTED
          + "|\\$\\{[^{}\\n]*+}"
          + "|(?:[^\\s\\h\"{}\\[\\]:=,#/+$`^?!@*&\\\\]|/(?!/)|(?<=\\d[eE])\\+(?!=))++";
  private static final Pattern PIECES = Pattern.compile(PIECE);
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>(?:#|//)[^\\n]*+)|(?<run>(?:%s)(?:\\h*+(?:%1$s))*+)|\\$\\{|\"\"\"|[^\\s\\h,]"
              .formatted(PIECE));
  private static final Pattern SEPARATOR = Pattern.compile("[\\s\\h]*+(?:[:=]|\\+=|(?=\\{))");
  private static final Pattern STEP = Pattern.compile("(?:" + QUOTED + "|[^.\"])++");
  private static final Pattern INCLUDE = Pattern.compile("include\\s*+(?:\\w++\\(\\s*+)*+\"");
  private static final Pattern PROPERTY =
      Pattern.compile(
          "(?md)^[ \\t\\f]*+(?![#!])((?:\\\\.|[^\\s=:\\\\])++)[ \\t\\f]*+[=:]?+[ \\t\\f]*+"
              + "((?:\\\\\\r?\\n|\\\\.|[^\\r\\n])*+)");

  final SourceText file;

  /** To Lightbend Config a lone CR is a space, so a comment would swallow the rest of the file. */
  final String withLineFeeds;

  final List<Mark> all = new ArrayList<>();
  final List<FileSpan> includes = new ArrayList<>();

  /** Brackets, and whatever else is no key, value or comment. */
  final List<FileSpan> punctuation = new ArrayList<>();

  private final Map<String, List<Mark>> byKey = new HashMap<>();

  Marks(SourceText file) {
    this.file = file;
    this.withLineFeeds = file.text().replaceAll("\r(?!\n)", "\n");
    if (isProperties()) {
      for (Matcher entry = PROPERTY.matcher(withLineFeeds); entry.find(); ) {
        add(span(entry.start(1), entry.end(1)), span(entry.start(2), entry.end(2)), false);
      }
    } else {
      index(withLineFeeds);
    }
  }

  boolean isProperties() {
    return file.name().endsWith(".properties");
  }

  private void index(String text) {
    Matcher separator = SEPARATOR.matcher(text);
    Matcher include = INCLUDE.matcher(text);
    Matcher token = TOKEN.matcher(text);
    FileSpan key = null;
    for (int from = 0; token.find(from); ) {
      FileSpan found = span(token.start(), token.end());
      from = token.end();
      if (token.start("comment") >= 0) {
        continue;
      } else if (token.start("run") < 0) {
        punctuation.add(found);
        if (token.group().equals("{") || token.group().equals("[")) {
          add(key, found, true);
        }
      } else if (key == null && include.region(token.start(), text.length()).lookingAt()) {
        includes.add(found);
      } else if (key == null
          && !token.group().contains("${")
          && separator.region(from, text.length()).lookingAt()) {
        key = found;
        from = separator.end();
        continue;
      } else {
        add(key, found, false);
      }
      key = null;
    }
  }

  /** Each step of a dotted key but the last opens an object. */
  private void add(@Nullable FileSpan key, FileSpan value, boolean opens) {
    if (key == null) {
      all.add(new Mark(null, value, opens));
      return;
    }
    for (Matcher step = STEP.matcher(key.text()); step.find(); ) {
      FileSpan name = key.slice(step.start(), step.end());
      Mark mark =
          step.end() == key.length() ? new Mark(name, value, opens) : new Mark(name, name, true);
      all.add(mark);
      byKey.computeIfAbsent(unquoted(step.group()), unused -> new ArrayList<>()).add(mark);
    }
  }

  /** The marks of one key, or all marks, whose values end after an offset. */
  List<Mark> from(int offset, @Nullable String key) {
    List<Mark> marks = key == null ? all : byKey.getOrDefault(key, List.of());
    int low = 0;
    for (int high = marks.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (marks.get(middle).value.end() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return marks.subList(low, marks.size());
  }

  /** A line without the space around it. Past the end, it is the last line that has text. */
  FileSpan line(int number) {
    String text = file.text();
    int end = text.length();
    while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    int line = Math.max(1, Math.min(number, file.line(end)));
    int start = file.lineStart(line);
    end = Math.min(end, file.lineEnd(line));
    while (start < end && Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    return span(start, end);
  }

  /** The names in all of its substitutions. */
  Set<String> names() {
    return all.stream().flatMap(mark -> mark.names().stream()).collect(Collectors.toSet());
  }

  /** The path in a substitution, its steps joined by dots. */
  static String nameIn(FileSpan substitution) {
    return unquoted(substitution.text().replaceAll("^\\$\\{\\??|(\\[])?\\s*}$", "").strip());
  }

  static String unquoted(String path) {
    if (path.indexOf('\\') < 0) {
      return path.replace("\"", "");
    }
    try {
      return String.join(".", ConfigUtil.splitPath(path));
    } catch (com.typesafe.config.ConfigException notHocon) {
      return path.replace("\\", "");
    }
  }

  private FileSpan span(int start, int end) {
    return new FileSpan(file, start, end);
  }
}
