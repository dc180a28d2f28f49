package dev.lamina.internal.secret;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.internal.text.PlaceholderSyntax;
import dev.lamina.internal.tree.Node;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.Span;
import dev.lamina.source.SourceText;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The stretches of source text that no snippet may show. */
final class HiddenText {
  /** A snippet shows less than this on either side of its place. */
  private static final int REACH = 256;

  /** A key and a single value. The name in a placeholder is no secret. */
  private static final Pattern ENTRY =
      Pattern.compile(
          "([\\w-]++)[\"']?\\h*+[:=]\\h*+(?![\"']?\\$\\{)"
              + "(\"(?:[^\"\\\\]|\\\\.)*+\"|'[^']*+'|[^\\s,{}\\[\\]]++)");

  private final Map<SourceText, BitSet> hidden = new HashMap<>();

  /** The places that get a snippet. */
  static List<SourceInfo> shownBy(Diagnostic diagnostic) {
    return Stream.concat(
            Stream.of(diagnostic.source()),
            diagnostic.related().stream().map(Diagnostic.Related::source))
        .toList();
  }

  void hide(SourceInfo place) {
    for (Span span : place.spans()) {
      hidden.computeIfAbsent(span.source(), source -> new BitSet()).set(span.start(), span.end());
    }
  }

  /**
   * Adds the hidden places that a snippet could show, the fallbacks of secret names, and if asked
   * all that follows its key.
   */
  void addNear(
      SourceInfo shown, boolean wholeValue, Set<String> secretNames, List<SourceInfo> near) {
    List<Span> spans = shown.spans();
    if (spans.isEmpty()) {
      return;
    }
    Span span = spans.get(0);
    if (wholeValue) {
      near.add(afterKey(span));
    }
    BitSet all = hidden.get(span.source());
    int from = Math.max(0, span.start() - REACH);
    String text = span.source().text();
    String around = text.substring(from, Math.min(text.length(), span.start() + 2 * REACH));
    for (PlaceholderSyntax placeholder : PlaceholderSyntax.allIn(around)) {
      if (secretNames.contains(placeholder.name())) {
        near.add(
            new SourceInfo.FileSpan(
                span.source(), from + placeholder.fallbackStart(), from + placeholder.end() - 1));
      }
    }
    BitSet bits = all == null ? new BitSet() : all.get(from, span.start() + REACH);
    for (int i = bits.nextSetBit(0); i >= 0; i = bits.nextSetBit(bits.nextClearBit(i))) {
      near.add(new SourceInfo.FileSpan(span.source(), from + i, from + bits.nextClearBit(i)));
    }
  }

  /**
   * Adds what stands after these keys on a snippet's line. No node has it if it belongs to another
   * profile, or if its own file overrides it.
   */
  static void addValuesOf(Set<String> keys, SourceInfo shown, List<SourceInfo> near) {
    for (Span span : keys.isEmpty() ? List.<Span>of() : shown.spans()) {
      SourceText source = span.source();
      int line = source.line(span.start());
      Matcher entry =
          ENTRY
              .matcher(source.text())
              .region(
                  Math.max(source.lineStart(line), span.start() - REACH),
                  Math.min(source.lineEnd(line), span.start() + 2 * REACH));
      while (entry.find()) {
        boolean isShown = entry.start(2) <= span.start() && span.start() < entry.end(2);
        if (!isShown && keys.contains(KeyNames.relaxed(entry.group(1)))) {
          near.add(new SourceInfo.FileSpan(source, entry.start(2), entry.end(2)));
        }
      }
    }
  }

  /** An unquoted password may read as a tag, anchor or comment, which no value's span covers. */
  void hideMisread(SourceInfo before) {
    for (Span key : before.spans()) {
      Span rest = afterKey(key);
      if (rest.length() > 0 && "!&#".indexOf(rest.source().text().charAt(rest.start())) >= 0) {
        hide(rest);
      }
    }
  }

  /** What stands in for the key of a list item. */
  static SourceInfo lineStart(Node item) {
    List<Span> spans = item.source().spans();
    if (spans.isEmpty()) {
      return item.source();
    }
    SourceText source = spans.get(0).source();
    int start = source.lineStart(source.line(spans.get(0).start()));
    return new SourceInfo.FileSpan(source, start, start);
  }

  /** What follows a key and its separator on their line. */
  private static Span afterKey(Span key) {
    SourceText source = key.source();
    int end = Math.max(key.end(), source.lineEnd(source.line(key.end())));
    int start = key.end();
    while (start < end && ":=- \t".indexOf(source.text().charAt(start)) >= 0) {
      start++;
    }
    return new SourceInfo.FileSpan(source, start, end);
  }
}
