package dev.lamina.internal.format.yaml;

import dev.lamina.internal.syntax.Scalar;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Reading;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.tokens.Token;

/**
 * Lets {@code !prefer,md} through a parser that refuses commas in tags, by showing it {@code
 * !prefer_md}. Offsets stay as they are, and a text without such a comma is not scanned twice.
 */
final class CommaTags {
  private CommaTags() {}

  /** The text with an underscore for each comma that lies in a tag. */
  static Reader legalize(Reading reading, Offsets offsets) {
    String text = reading.text();
    BitSet commas = candidates(text);
    if (commas == null) {
      return new StringReader(text);
    }
    keepThoseInTags(commas, text, offsets, reading.bounds());
    return replace(text, commas);
  }

  private static @Nullable BitSet candidates(String text) {
    BitSet commas = null;
    for (int i = text.indexOf('!'); i >= 0; i = text.indexOf('!', i)) {
      boolean startsToken = i == 0 || " \t\r\n[{,:".indexOf(text.charAt(i - 1)) >= 0;
      for (i++; startsToken && i < text.length() && isTagChar(text.charAt(i)); i++) {
        if (text.charAt(i) == ',') {
          commas = commas == null ? new BitSet() : commas;
          commas.set(i);
        }
      }
    }
    return commas;
  }

  private static boolean isTagChar(char c) {
    return c == ',' || c == '_' || c == '-' || (c < 0x80 && Character.isLetterOrDigit(c));
  }

  /** Only the scanner knows whether a candidate lies in a tag, or in a scalar that mentions one. */
  private static void keepThoseInTags(BitSet commas, String text, Offsets offsets, Bounds bounds) {
    Tokens tokens = new Tokens(text, replace(text, commas));
    int depth = 0;
    int end = 0;
    while (end < commas.length() && depth <= bounds.depth()) {
      Token token = nextOrNull(tokens);
      if (token == null) {
        return;
      }
      end = offsets.of(token.getEndMark());
      switch (token.getTokenId()) {
        case FlowMappingStart, FlowSequenceStart -> depth++;
        case FlowMappingEnd, FlowSequenceEnd -> depth--;
        case Scalar, Anchor, Alias -> commas.clear(offsets.of(token.getStartMark()), end);
        default -> {}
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
  private static Reader replace(String text, BitSet commas) {
    return new StringReader(text) {
      private int position;

      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        for (int i = 0; i < count; i++) {
          if (commas.get(position++)) {
            into[offset + i] = '_';
          }
        }
        return count;
      }
    };
  }
}
