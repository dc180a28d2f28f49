package dev.lamina.spring;

import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceText;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Spring tells only where a value starts. This finds its key, for a caret, and where it ends on
 * that line, for a caret and for masking. In doubt a value runs to the end of the line.
 */
final class FileSpans {
  private static final Pattern QUOTED =
      Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|'(?:''|[^'])*+'");

  private FileSpans() {}

  static boolean isProperties(String file) {
    return file.toLowerCase(Locale.ROOT).endsWith(".properties");
  }

  /**
   * Empty if the file has no such place, as when it has changed since Spring read it.
   *
   * @param line from 1
   * @param column from 0, in code points
   */
  static Optional<Places.Pair> find(
      SourceText file, int line, int column, String name, Object value) {
    int lines = file.line(file.text().length());
    if (isProperties(file.name()) && "".equals(value)) {
      return emptyProperty(file, Math.min(line, lines), name);
    }
    if (line < 1 || line > lines || column < 0 || column >= file.column(file.lineEnd(line))) {
      return Optional.empty();
    }
    int start = file.text().offsetByCodePoints(file.lineStart(line), column);
    int end = file.lineEnd(line);
    FileSpan span =
        new FileSpan(
            file, start, isProperties(file.name()) ? end : yamlEnd(file.text(), start, end, value));
    return Optional.of(new Places.Pair(keyBefore(span, name), span));
  }

  /** For an empty value Spring may have moved on to the next line. */
  private static Optional<Places.Pair> emptyProperty(SourceText file, int line, String name) {
    for (int at = line; at >= Math.max(1, line - 1); at--) {
      int end = file.lineEnd(at);
      String text = file.text().substring(file.lineStart(at), end);
      if (text.matches("\\s*" + Pattern.quote(name) + "\\s*[=:]?\\s*")) {
        FileSpan value = new FileSpan(file, end, end);
        return Optional.of(new Places.Pair(keyBefore(value, name), value));
      }
    }
    return Optional.empty();
  }

  private static int yamlEnd(String text, int start, int lineEnd, Object value) {
    Matcher quoted = QUOTED.matcher(text).region(start, lineEnd);
    if (quoted.lookingAt()) {
      return quoted.end();
    }
    String plain = value.toString();
    int end = start + plain.length();
    boolean verbatim =
        end <= lineEnd
            && text.startsWith(plain, start)
            && (end == lineEnd || " \t,]}".indexOf(text.charAt(end)) >= 0);
    if (verbatim) {
      return end;
    }
    // A number or boolean that YAML has respelled, such as 1.10 or "on", is one word.
    Matcher word =
        Pattern.compile("[\\w.+:~-]+(?=$|[\\s,\\]}])").matcher(text).region(start, lineEnd);
    return (!(value instanceof CharSequence) || plain.isEmpty()) && word.lookingAt()
        ? word.end()
        : lineEnd;
  }

  /** The longest tail of the name that stands before the value on its line, or else the value. */
  private static SourceInfo keyBefore(FileSpan value, String name) {
    SourceText file = value.source();
    int lineStart = file.lineStart(file.line(value.start()));
    String before = file.text().substring(lineStart, value.start());
    for (String whole : List.of(name, name.replaceFirst("(\\[\\d+])+$", ""))) {
      for (int i = 0; i < whole.length(); i++) {
        boolean startsAStep = i == 0 || whole.charAt(i - 1) == '.' || whole.charAt(i) == '[';
        int at = startsAStep ? before.lastIndexOf(whole.substring(i)) : -1;
        if (at >= 0) {
          return new FileSpan(file, lineStart + at, lineStart + at + whole.length() - i);
        }
      }
    }
    return value;
  }
}
