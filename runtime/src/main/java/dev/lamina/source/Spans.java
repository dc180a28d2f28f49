package dev.lamina.source;

import dev.lamina.source.SourceInfo.CellSpan;
import dev.lamina.source.SourceInfo.Concat;
import dev.lamina.source.SourceInfo.Span;
import dev.lamina.source.SourceInfo.Substring;
import java.util.List;
import java.util.Optional;

/** Maps a range of any {@link SourceInfo} back to files and cells. */
final class Spans {
  private Spans() {}

  static void collect(SourceInfo source, int start, int end, List<Span> into) {
    if (source instanceof Span span) {
      into.add(span.slice(start, end));
    } else if (source instanceof Substring part) {
      collect(part.parent(), part.start() + start, part.start() + end, into);
    } else if (source instanceof Concat concat) {
      List<SourceInfo> pieces = concat.pieces();
      int i = pieceAt(concat, start);
      do {
        int pieceStart = concat.end(i) - pieces.get(i).length();
        collect(
            pieces.get(i),
            Math.max(start, pieceStart) - pieceStart,
            Math.min(end, concat.end(i)) - pieceStart,
            into);
      } while (concat.end(i) < end && ++i < pieces.size());
    }
  }

  /** The first piece that ends after the offset. The very end belongs to the last piece. */
  private static int pieceAt(Concat concat, int offset) {
    int low = 0;
    int high = concat.pieces().size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (concat.end(middle) > offset) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  static Location locate(Span span) {
    SourceText text = span.source();
    Optional<Location.Cell> cell =
        span instanceof CellSpan inCell ? Optional.of(inCell.cell()) : Optional.empty();
    return new Location(text.name(), text.line(span.start()), text.column(span.start()), cell);
  }

  static String describe(SourceInfo source) {
    Optional<Location> location = source.location();
    if (location.isPresent()) {
      return location.get().toString();
    }
    return source instanceof Substring part ? part.parent().toString() : "unknown source";
  }
}
