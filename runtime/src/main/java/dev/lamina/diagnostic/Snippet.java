package dev.lamina.diagnostic;

import dev.lamina.internal.secret.text.Masks;
import dev.lamina.internal.secret.text.SecretKeys;
import dev.lamina.internal.secret.text.SecretNames;
import dev.lamina.internal.text.Escapes;
import dev.lamina.source.SourceInfo.Span;
import dev.lamina.source.SourceText;
import java.util.BitSet;

/**
 * The first line of a span as it is shown: cut to a window, secrets masked, control characters
 * escaped.
 *
 * @param caretStart in terminal cells, from 0
 */
record Snippet(int line, String text, int caretStart, int caretWidth) {
  private static final int WINDOW = 120;
  private static final int LEAD = 40;
  private static final String CUT = "...";

  static Snippet of(Span span, Diagnostic diagnostic, SecretKeys keys) {
    SourceText source = span.source();
    String text = source.text();
    int line = source.line(span.start());
    int lineStart = source.lineStart(line);
    int lineEnd = source.lineEnd(line);
    int from =
        lineEnd - lineStart <= WINDOW
            ? lineStart
            : whole(text, Math.max(lineStart, span.start() - LEAD));
    int to = whole(text, Math.min(lineEnd, from + WINDOW));
    boolean declaredKey = !diagnostic.path().isEmpty() && !diagnostic.code().equals("unknown-key");
    BitSet masked = Masks.within(span, from, to, diagnostic.secrets(), declaredKey, keys);

    StringBuilder shown = new StringBuilder(from > lineStart ? CUT : "");
    int cells = shown.length();
    int caretStart = cells;
    int caretEnd = cells;
    for (int i = from; i < to; ) {
      boolean secret = masked.get(i - from);
      int next = secret ? from + masked.nextClearBit(i - from) : text.offsetByCodePoints(i, 1);
      String piece =
          secret
              ? SecretNames.MASK
              : text.charAt(i) == '\t' ? "    " : Escapes.visible(text.substring(i, next));
      shown.append(piece);
      cells += piece.codePoints().map(Snippet::cells).sum();
      caretStart = next <= span.start() ? cells : caretStart;
      caretEnd = i < span.end() ? cells : caretEnd;
      i = next;
    }
    return new Snippet(
        line, shown + (to < lineEnd ? CUT : ""), caretStart, Math.max(1, caretEnd - caretStart));
  }

  /** Moves an offset out of the middle of a surrogate pair. */
  private static int whole(String text, int offset) {
    boolean splitsPair =
        offset > 0
            && offset < text.length()
            && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
    return splitsPair ? offset - 1 : offset;
  }

  private static int cells(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115f)
            || (c >= 0x2e80 && c <= 0xa4cf)
            || (c >= 0xac00 && c <= 0xd7a3)
            || (c >= 0xf900 && c <= 0xfaff)
            || (c >= 0xfe30 && c <= 0xfe6f)
            || (c >= 0xff00 && c <= 0xff60)
            || (c >= 0xffe0 && c <= 0xffe6)
            || (c >= 0x1f300 && c <= 0x1faff)
            || (c >= 0x20000 && c <= 0x3fffd);
    return wide ? 2 : 1;
  }
}
