package dev.lamina.internal.format.json;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.json.JsonLexer.Token;
import dev.lamina.internal.text.Lines;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bracket that was left open. The reader pairs it with its parent's closing one, and so
 * fails far from it, but the indentation still shows where it should have closed.
 */
final class MissingBracket {
  /** A bracket, and the indentation of its line. */
  private record Open(int offset, int indent) {}

  private final Reading reading;
  private final String text;
  private final JsonLexer lexer;
  private final Deque<Open> open = new ArrayDeque<>();
  private int indent;

  private MissingBracket(Reading reading) {
    this.reading = reading;
    this.text = reading.text();
    this.lexer = new JsonLexer(reading.again());
  }

  /** A better error than the one that the reader met at an offset, or else that one. */
  static Diagnostic explain(Diagnostic error, Reading reading, int offset) {
    try {
      Diagnostic better = new MissingBracket(reading).search(offset);
      return better == null ? error : better;
    } catch (ConfigException brokenString) {
      return error;
    }
  }

  private @Nullable Diagnostic search(int limit) {
    Diagnostic found = null;
    int unclosed = 0;
    int previousEnd = 0;
    for (Token token = lexer.next(); token != Token.END; token = lexer.next()) {
      boolean opens = token == Token.OPEN_BRACE || token == Token.OPEN_BRACKET;
      boolean closes = token == Token.CLOSE_BRACE || token == Token.CLOSE_BRACKET;
      unclosed += opens ? 1 : closes ? -1 : 0;
      if (found == null && lexer.start() <= limit) {
        found = step(opens, closes, previousEnd);
      }
      previousEnd = lexer.end();
    }
    // With as many closed as opened, odd indentation is only that.
    return unclosed > 0 ? found : null;
  }

  private @Nullable Diagnostic step(boolean opens, boolean closes, int previousEnd) {
    int start = lexer.start();
    String gap = text.substring(previousEnd, start);
    int lineStart = Lines.start(gap, gap.length());
    if (lineStart > 0) {
      indent = gap.length() - lineStart;
      Open inner = open.peek();
      // A file without any indentation shows nothing.
      if (inner != null
          && open.size() > 1
          && inner.indent() > 0
          && (closes ? indent < inner.indent() : indent <= inner.indent())) {
        return JsonMessages.unclosedBracket(reading, inner.offset())
            .withRelated(
                "by the indentation, it should close before this", reading.span(start, start + 1));
      }
    }
    if (opens) {
      open.push(new Open(start, indent));
    } else if (closes) {
      open.poll();
    }
    return null;
  }
}
