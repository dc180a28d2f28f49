package dev.lamina.internal.format;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.text.Lines;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.Input;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.Span;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Knows what other tools leave in a file of any format: the markers of a merge conflict, the fence
 * of a Markdown code block, and the tags of a template. Each may be honest text within a string, so
 * they are looked for only where a reader has stumbled.
 */
public final class StrayLines {
  private static final Pattern MARKER = Pattern.compile("(<{7}|>{7}|\\|{7})( .*)?");
  private static final Pattern FENCE = Pattern.compile("(`{3,}+|~{3,}+) ?[\\w{}.+-]*");

  /** The exception is JSON with one brace too many. */
  private static final Pattern TAG = Pattern.compile("\\{\\{(?! *\"[^\"]*\" *:)|\\{%|<%");

  private static final String DIVIDER = "=======";
  private static final String FENCE_MESSAGE = "this line is the fence of a Markdown code block";
  private static final String FENCE_CURE = "delete the fences, and keep what is between them";
  private static final String TAG_MESSAGE = "this looks like a template that was not rendered";
  private static final String TAG_CURE = "render the file first";

  private StrayLines() {}

  /** The error for the first marker of a merge conflict in a text, if it has one. */
  public static @Nullable Diagnostic conflictIn(String text, SourceInfo source) {
    for (int line = 0; line < text.length(); line = Lines.next(text, line)) {
      if (isMarker(text, line)) {
        return conflict(source.slice(line, line + DIVIDER.length()));
      }
    }
    return null;
  }

  /** What to say of a line that a lenient format would take for a key, if it is a stray one. */
  public static @Nullable Diagnostic at(String text, int line, SourceInfo source) {
    String content = Lines.at(text, line);
    if (isMarker(text, line)) {
      return conflict(source.slice(line, line + DIVIDER.length()));
    } else if (FENCE.matcher(content).matches()) {
      return DiagnosticCode.SYNTAX
          .warning(FENCE_MESSAGE, source.slice(line, line + 3))
          .withDetail(FENCE_CURE);
    }
    return TAG.matcher(content).lookingAt() ? tag(source.slice(line, line + 2)) : null;
  }

  /** The warning for a template's tag that is read as a key or as text. */
  public static Diagnostic tag(SourceInfo opening) {
    return DiagnosticCode.SYNTAX.warning(TAG_MESSAGE, opening).withDetail(TAG_CURE);
  }

  /** Warns of a whole conflict in a text that reads all the same, since it lies within a string. */
  public static void checkStrings(Reading reading) {
    String text = reading.text();
    int opening = -1;
    boolean divided = false;
    for (int line = 0; line < text.length(); line = Lines.next(text, line)) {
      if (isMarker(text, line) && text.charAt(line) == '<') {
        opening = line;
        divided = false;
      } else if (isMarker(text, line) && text.charAt(line) == '>' && divided) {
        reading.report(
            DiagnosticCode.SYNTAX
                .warning(
                    "this looks like an unresolved merge conflict, and is read as text",
                    reading.span(opening, opening + DIVIDER.length()))
                .withDetail(
                    "keep one side and delete the markers; if they are meant, indent them"));
        return;
      }
      divided |= opening >= 0 && Lines.at(text, line).equals(DIVIDER);
    }
  }

  /** If a stray line is what caused a reader's errors, puts one that says so in their place. */
  static void explain(List<Diagnostic> errors, Reading reading) {
    for (int i = 0; i < errors.size(); i++) {
      Diagnostic error = errors.get(i);
      int at = isMalformed(error) ? offsetOf(error.source(), reading.input().source()) : -1;
      if (at >= 0) {
        int line = Lines.start(reading.text(), at);
        Diagnostic cause = cause(error, line, reading);
        if (cause != null) {
          errors.clear();
          errors.add(cause);
        } else if (followsTag(reading.text(), line)) {
          errors.set(
              i, error.withDetail("the line above looks like a template that was not rendered"));
        }
        return;
      }
    }
  }

  /** Whether an error says that the text is not in its format at all. */
  public static boolean isMalformed(Diagnostic error) {
    return error.code().equals(DiagnosticCode.SYNTAX.id())
        || error.code().equals(DiagnosticCode.INVALID_ROOT.id());
  }

  private static @Nullable Diagnostic cause(Diagnostic error, int line, Reading reading) {
    String text = reading.text();
    Diagnostic conflict = conflictIn(text, reading.input().source());
    if (conflict != null) {
      return conflict;
    }
    if (Lines.at(text, line).equals(DIVIDER)) {
      return conflict(reading.span(line, line + DIVIDER.length()));
    }
    int fence = fence(reading, line);
    if (fence >= 0) {
      return DiagnosticCode.SYNTAX
          .error(FENCE_MESSAGE, reading.span(fence, Lines.end(text, fence)))
          .withDetail(FENCE_CURE);
    }
    if (holdsTag(Lines.at(text, line))) {
      return DiagnosticCode.SYNTAX
          .error(TAG_MESSAGE, error.source())
          .withDetail(TAG_CURE + ", or put quotes around a value that is meant as text");
    }
    return null;
  }

  /** YAML joins a tag on a line of its own to the value above, and fails only on the line below. */
  private static boolean followsTag(String text, int line) {
    int end = line;
    while (end > 0 && text.charAt(end - 1) <= ' ') {
      end--;
    }
    return TAG.matcher(text.substring(Lines.start(text, end), end).strip()).lookingAt();
  }

  private static boolean isMarker(String text, int line) {
    return line < text.length()
        && "<>|".indexOf(text.charAt(line)) >= 0
        && MARKER.matcher(Lines.at(text, line)).matches();
  }

  private static Diagnostic conflict(SourceInfo marker) {
    return DiagnosticCode.SYNTAX
        .error("this line marks an unresolved merge conflict", marker)
        .withDetail("keep one side, and delete the <<<<<<<, ======= and >>>>>>> lines");
  }

  /** A fence on the faulty line, or one above it that cannot be part of a string; or else -1. */
  private static int fence(Reading reading, int faultyLine) {
    String text = reading.text();
    boolean mayBeQuoted = reading.input().kind() == Input.Kind.ENVIRONMENT;
    for (int line = 0; line < faultyLine && !mayBeQuoted; line = Lines.next(text, line)) {
      String content = Lines.at(text, line);
      if (FENCE.matcher(content).matches()) {
        return line;
      }
      mayBeQuoted = content.contains("\"\"\"") || content.contains("'''");
    }
    return FENCE.matcher(Lines.at(text, faultyLine).strip()).matches() ? faultyLine : -1;
  }

  /** Whether a tag stands where a key or value starts, outside quotes and comments. */
  private static boolean holdsTag(String line) {
    char quote = 0;
    char previous = ':';
    for (int i = 0; i < line.length() && (quote != 0 || line.charAt(i) != '#'); i++) {
      char c = line.charAt(i);
      if (quote != 0) {
        quote = c == quote && previous != '\\' ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if ((c == '{' || c == '<')
          && ":=-[{,$".indexOf(previous) >= 0
          && TAG.matcher(line).region(i, line.length()).lookingAt()) {
        return true;
      }
      previous = c <= ' ' ? previous : c;
    }
    return false;
  }

  /** Where a place lies in the text that was read, which may be pieced together; or else -1. */
  private static int offsetOf(SourceInfo place, SourceInfo whole) {
    List<Span> spans = place.spans();
    int found = -1;
    int offset = 0;
    for (Span piece : spans.isEmpty() ? spans : whole.spans()) {
      Span first = spans.get(0);
      if (piece.start() <= first.start()
          && first.start() <= piece.end()
          && piece.source().equals(first.source())) {
        found = offset + first.start() - piece.start();
      }
      offset += piece.length();
    }
    return found;
  }
}
