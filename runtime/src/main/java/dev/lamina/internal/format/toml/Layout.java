package dev.lamina.internal.format.toml;

import dev.lamina.internal.format.Reading;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Input;
import dev.lamina.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A parsed text with the places of its statements and lines, for editing. */
final class Layout {
  final SourceText source;
  final String text;
  final Table root;

  /** In the order in which they end. */
  final List<Statement> statements = new ArrayList<>();

  private final Reading reading;
  private final List<MergeLine> mergeLines;

  Layout(SourceText source) {
    this.source = source;
    this.text = source.text();
    this.reading = Reading.of(source, Input.Kind.FILE, null, Bounds.DEFAULT);
    Parser parser = new Parser(reading, statements);
    this.root = parser.parse();
    this.mergeLines = parser.mergeLines();
  }

  /** The layout of an edited text. */
  Layout with(String edited) {
    return new Layout(new SourceText(source.name(), edited));
  }

  /** Checks all that can be checked without the app's context. It may use the items up. */
  void check() {
    boolean usesContext = mergeLines.stream().anyMatch(m -> m.scope == MergeLine.Scope.CONTEXT);
    TomlReader.finish(reading, root, mergeLines, null, usesContext);
  }

  String replace(int start, int end, String with) {
    return text.substring(0, start) + with + text.substring(end);
  }

  String insert(int at, String more) {
    return replace(at, at, more);
  }

  /** The file's own line break. */
  String newline() {
    int end = source.lineEnd(1);
    return end == text.length() ? "\n" : text.substring(end, source.lineStart(2));
  }

  /** The break that ends a line, which in a file of mixed ones may not be the first line's. */
  String newline(int offset) {
    int end = lineEnd(offset);
    return end == text.length() ? newline() : text.substring(end, nextLine(offset));
  }

  int lineStart(int offset) {
    return source.lineStart(source.line(offset));
  }

  int lineEnd(int offset) {
    return source.lineEnd(source.line(offset));
  }

  /** The start of the next line, or the end of the text. */
  int nextLine(int offset) {
    int end = lineEnd(offset);
    return end == text.length() ? end : source.lineStart(source.line(offset) + 1);
  }

  String indent(int offset) {
    int start = lineStart(offset);
    return text.substring(start, afterSpaces(start));
  }

  boolean startsLine(int offset) {
    return afterSpaces(lineStart(offset)) == offset;
  }

  /** Whether only spaces and a comment follow on the line. */
  boolean endsLine(int offset) {
    int next = afterSpaces(offset);
    return next == lineEnd(offset) || text.charAt(next) == '#';
  }

  boolean isSpace(int offset) {
    return text.startsWith(" ", offset) || text.startsWith("\t", offset);
  }

  int afterSpaces(int offset) {
    int at = offset;
    while (isSpace(at)) {
      at++;
    }
    return at;
  }

  /** The offset after a comma that follows on the same line, or else the offset itself. */
  int afterComma(int offset) {
    int next = afterSpaces(offset);
    return text.startsWith(",", next) ? next + 1 : offset;
  }

  /** The offset of a comma that follows, on whatever line, or -1. */
  int comma(int offset) {
    int at = offset;
    while (at < text.length() && endsLine(at)) {
      at = nextLine(at);
    }
    at = afterSpaces(at);
    return text.startsWith(",", at) ? at : -1;
  }

  @Nullable Statement last(Predicate<Statement> wanted) {
    for (int i = statements.size() - 1; i >= 0; i--) {
      if (wanted.test(statements.get(i))) {
        return statements.get(i);
      }
    }
    return null;
  }
}
