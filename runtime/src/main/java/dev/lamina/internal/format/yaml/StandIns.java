package dev.lamina.internal.format.yaml;

import dev.lamina.internal.format.Reading;
import dev.lamina.internal.tree.Bounds;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.tokens.Token;

/**
 * Lets through what the parser refuses, by showing it another character: the comma of {@code
 * !prefer,md}, and the dot or slash of an anchor such as {@code &app.defaults}. Offsets stay as
 * they are, and a text without such a character is not scanned twice.
 */
final class StandIns {
  // Private-use characters, so that "a.b" and "a_b" remain two anchors.
  private static final char DOT = 0xe000;
  private static final char SLASH = 0xe001;

  private StandIns() {}

  /** The text with a stand-in for each such character that lies in a tag, anchor or alias. */
  static Reader legalize(Reading reading, Offsets offsets) {
    String text = reading.text();
    BitSet places = new BitSet();
    findCandidates(text, '!', ",", places);
    findCandidates(text, '&', "./", places);
    findCandidates(text, '*', "./", places);
    if (places.isEmpty()) {
      return new StringReader(text);
    }
    dropThoseInScalars(places, text, offsets, reading.bounds());
    return replace(text, places);
  }

  /** An anchor's name as its author wrote it. */
  static String nameOf(Anchor anchor) {
    return anchor.getValue().replace(DOT, '.').replace(SLASH, '/');
  }

  private static void findCandidates(String text, char indicator, String refused, BitSet places) {
    for (int i = text.indexOf(indicator); i >= 0; i = text.indexOf(indicator, i)) {
      boolean startsToken = i == 0 || " \t\r\n[{,:".indexOf(text.charAt(i - 1)) >= 0;
      for (i++; startsToken && i < text.length(); i++) {
        char c = text.charAt(i);
        if (refused.indexOf(c) >= 0) {
          places.set(i);
        } else if (c != '_' && c != '-' && !Character.isLetterOrDigit(c)) {
          break;
        }
      }
    }
  }

  /** Only the scanner knows whether a candidate lies in a tag, or in a scalar that mentions one. */
  private static void dropThoseInScalars(
      BitSet places, String text, Offsets offsets, Bounds bounds) {
    Tokens tokens = new Tokens(text, replace(text, places));
    int depth = 0;
    int end = 0;
    while (end < places.length() && depth <= bounds.depth()) {
      Token token = nextOrNull(tokens);
      if (token == null) {
        return;
      }
      end = offsets.of(token.getEndMark());
      Token.ID id = token.getTokenId();
      if (id == Token.ID.FlowMappingStart || id == Token.ID.FlowSequenceStart) {
        depth++;
      } else if (id == Token.ID.FlowMappingEnd || id == Token.ID.FlowSequenceEnd) {
        depth--;
      } else if (id == Token.ID.Scalar) {
        places.clear(offsets.of(token.getStartMark()), end);
      }
    }
  }

  private static @Nullable Token nextOrNull(Tokens tokens) {
    try {
      return tokens.hasNext() ? tokens.next() : null;
    } catch (RuntimeException e) {
      // The parse that follows meets the same fault, and reports it.
      return null;
    }
  }

  /** Replaces as it is read, since a copy of a large text could exhaust a small heap. */
  private static Reader replace(String text, BitSet places) {
    return new StringReader(text) {
      private int position;

      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        for (int i = 0; i < count; i++) {
          if (places.get(position++)) {
            char c = into[offset + i];
            into[offset + i] = c == '.' ? DOT : c == '/' ? SLASH : '_';
          }
        }
        return count;
      }
    };
  }
}
