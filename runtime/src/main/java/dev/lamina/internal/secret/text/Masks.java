package dev.lamina.internal.secret.text;

import dev.lamina.internal.text.PlaceholderSyntax;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.Span;
import dev.lamina.source.SourceText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which chars of a snippet to hide: the places that a schema calls secret, and the values
 * of keys that look secret. The text may be broken and of any format, so the guess errs towards
 * hiding.
 */
public final class Masks {
  /** How far before the window a key may stand and still be seen. */
  private static final int LOOK_BACK = 16_384;

  private final Span subject;
  private final String text;
  private final int from;
  private final int to;
  private final boolean schemaKnown;
  private final BitSet masked = new BitSet();

  private Masks(Span subject, int from, int to, boolean schemaKnown) {
    this.subject = subject;
    this.text = subject.source().text();
    this.from = from;
    this.to = to;
    this.schemaKnown = schemaKnown;
  }

  /** Bit 0 is the char at {@code from}. The secrets are null unless a schema has named them. */
  public static BitSet within(
      Span subject,
      int from,
      int to,
      @Nullable List<SourceInfo> secrets,
      boolean declaredKey,
      SecretKeys keys) {
    Masks masks = new Masks(subject, from, to, secrets != null);
    for (SourceInfo secret : secrets == null ? List.<SourceInfo>of() : secrets) {
      for (Span span : secret.spans()) {
        if (span.end() > from && span.start() < to && span.source().equals(subject.source())) {
          masks.hide(span.start(), span.end());
        }
      }
    }
    // The schema has spoken for a key that it knows, whatever the keys above it are called.
    boolean declared = secrets != null && declaredKey;
    SourceText source = subject.source();
    int start = Math.max(declared ? source.lineStart(source.line(from)) : 0, from - LOOK_BACK);
    keys.within(source, start, to).forEach(masks::hideValue);
    int lineFrom = Math.max(source.lineStart(source.line(from)), from - LOOK_BACK);
    int lineTo = Math.min(source.lineEnd(source.line(from)), to + LOOK_BACK);
    Credentials.find(masks.text.substring(lineFrom, lineTo), false).stream()
        .forEach(i -> masks.hide(lineFrom + i, lineFrom + i + 1));
    return masks.masked;
  }

  /** What is to be hidden around a place, going by keys alone. */
  public static List<SourceInfo> onLineOf(Span place, SecretKeys keys) {
    SourceText source = place.source();
    int line = source.line(place.start());
    int from = Math.max(source.lineStart(line), place.start() - LOOK_BACK);
    int to = Math.min(source.lineEnd(line), place.start() + LOOK_BACK);
    BitSet masked = within(place, from, to, null, false, keys);
    List<SourceInfo> places = new ArrayList<>();
    for (int i = masked.nextSetBit(0); i >= 0; i = masked.nextSetBit(masked.nextClearBit(i))) {
      places.add(new SourceInfo.FileSpan(source, from + i, from + masked.nextClearBit(i)));
    }
    return places;
  }

  private void hide(int start, int end) {
    if (Math.max(start, from) < Math.min(end, to)) {
      masked.set(Math.max(start, from) - from, Math.min(end, to) - from);
    }
  }

  private void hideValue(int keyStart, int keyEnd) {
    PlaceholderSyntax placeholder =
        text.startsWith("${", keyStart - 2)
            ? PlaceholderSyntax.at(text, keyStart - 2, Math.min(text.length(), to + LOOK_BACK))
            : null;
    if (placeholder != null) {
      hide(placeholder.fallbackStart(), placeholder.end() - 1);
      return;
    }
    int line = subject.source().line(keyStart);
    if (isTableHeader(line)) {
      hideInTable(line);
      return;
    }
    int start = skip(skipTag(keyEnd), "\"'”’]");
    start = skip(skip(skip(start, " \t\u00a0"), ":="), " \t\u00a0");
    boolean declaredPlain = schemaKnown && start == subject.start();
    if (declaredPlain || isComment(line, keyStart)) {
      return;
    }
    int end = valueEnd(line, start);
    hide(skip(Math.max(start, from), " \t"), end);
  }

  private boolean isTableHeader(int line) {
    int start = subject.source().lineStart(line);
    return text.startsWith("[", start)
        && text.substring(start, Math.min(subject.source().lineEnd(line), start + LOOK_BACK))
            .matches("\\[++[^]=:{,]*+]++\\s*+(#.*)?");
  }

  /** Hides the value on the window's line, if that lies in the TOML table with this header. */
  private void hideInTable(int header) {
    int line = subject.source().line(from);
    if (line > header && IntStream.rangeClosed(header + 1, line).noneMatch(this::isTableHeader)) {
      int start = subject.source().lineStart(line);
      int equals = text.indexOf('=', start);
      hide(equals < 0 || equals >= to ? start : skip(equals + 1, " \t"), to);
    }
  }

  /** A comment's words are not keys, but what follows them on that line is still hidden. */
  private boolean isComment(int line, int keyStart) {
    int first = skip(subject.source().lineStart(line), " \t");
    return keyStart < from
        && line != subject.source().line(from)
        && text.startsWith("#", first)
        && !text.startsWith(
            "#", skip(subject.source().lineStart(subject.source().line(from)), " \t"));
  }

  private int valueEnd(int line, int start) {
    SourceText source = subject.source();
    int end = source.lineEnd(line);
    if (start < text.length() && "\"'".indexOf(text.charAt(start)) >= 0) {
      int close = closingQuote(start);
      // A closed string and a comma, as in one-line JSON, is the only value whose end is certain.
      if (close < end && ",}".indexOf(text.charAt(close)) >= 0) {
        return close;
      }
      end = Math.max(end, close);
    }
    int indent = indent(line);
    int last = source.line(to);
    for (int next = line + 1; next <= last; next++) {
      boolean continued = text.startsWith("\\", source.lineEnd(next - 1) - 1);
      int first = source.lineStart(next) + indent(next);
      boolean item =
          indent(next) == indent && start >= source.lineEnd(line) && text.startsWith("- ", first);
      if (!continued && !item && first < source.lineEnd(next) && indent(next) <= indent) {
        break;
      }
      end = Math.max(end, source.lineEnd(next));
    }
    return end;
  }

  /** The offset after the quote that closes the string, or the window's end. */
  private int closingQuote(int open) {
    String quote = text.substring(open, open + 1);
    quote = text.startsWith(quote.repeat(3), open) ? quote.repeat(3) : quote;
    for (int i = open + quote.length(); i < to; i++) {
      if (text.startsWith(quote, i)) {
        return i + quote.length();
      }
      i += text.charAt(i) == '\\' && quote.charAt(0) == '"' ? 1 : 0;
    }
    return to;
  }

  /** Counts a script's comment prefix as indentation. */
  private int indent(int line) {
    int start = subject.source().lineStart(line);
    int afterPrefix =
        text.startsWith("#'", start) ? start + 2 : text.startsWith("#", start) ? start + 1 : start;
    return skip(afterPrefix, " \t\u00a0") - start;
  }

  private int skipTag(int offset) {
    return text.startsWith("!", offset) ? skip(offset, "!,_abcdefghijklmnopqrstuvwxyz") : offset;
  }

  private int skip(int offset, String chars) {
    int i = offset;
    while (i < text.length() && chars.indexOf(text.charAt(i)) >= 0) {
      i++;
    }
    return i;
  }
}
