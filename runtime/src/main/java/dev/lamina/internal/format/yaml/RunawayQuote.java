package dev.lamina.internal.format.yaml;

import dev.lamina.internal.text.Lines;
import java.io.StringReader;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/**
 * A quote that was left open is closed by the next one, which was meant to open another value. The
 * parser fails only there.
 */
final class RunawayQuote {
  private RunawayQuote() {}

  /** Where the quote opens that is still open at the start of a fault's line, or -1. */
  static int above(String text, int fault) {
    String before = text.substring(0, Lines.start(text, fault));
    if (before.indexOf('"') < 0 && before.indexOf('\'') < 0) {
      return -1;
    }
    Tokens tokens = new Tokens(before, new StringReader(before));
    try {
      while (tokens.hasNext()) {
        tokens.next();
      }
      return -1;
    } catch (RuntimeException e) {
      return e instanceof MarkedYamlEngineException marked
              && String.valueOf(marked.getContext()).contains("quoted scalar")
          ? new Offsets(before).of(marked.getContextMark())
          : -1;
    }
  }
}
