package dev.lamina.internal.format.toml;

import java.util.BitSet;
import java.util.List;

/** Takes a value out of a document, with its comma, and with its line if it has one to itself. */
final class Removals {
  private record Range(int start, int end) {}

  private final Layout layout;
  private final BitSet cut = new BitSet();

  private Removals(Layout layout) {
    this.layout = layout;
  }

  /** Returns the edited text. */
  static String remove(Layout layout, Item target) {
    Removals removals = new Removals(layout);
    if (target.parent instanceof Item.Array array && !array.ofHeaders) {
      removals.cutElement(target.start, target.end);
      removals.tidy(array.items.stream().map(item -> new Range(item.start, item.end)).toList());
    } else {
      removals.cutStatements(target, false);
      removals.cutSpacing();
    }
    return removals.rest();
  }

  /** Removes all of a table but its own header. */
  static String clear(Layout layout, Table table) {
    Removals removals = new Removals(layout);
    removals.cutStatements(table, true);
    return removals.rest();
  }

  private void cutStatements(Item target, boolean keepHeader) {
    // Backwards, so that a statement comes before those inside its value.
    Table inline = null;
    for (int i = layout.statements.size() - 1; i >= 0; i--) {
      Statement statement = layout.statements.get(i);
      if (cut.get(statement.start()) || !statement.subject().isWithin(target)) {
        continue;
      }
      if (statement.owner().form == Table.Form.INLINE) {
        inline = statement.owner();
        cutElement(statement.start(), statement.end());
      } else if (!statement.isHeader()) {
        cutLines(statement.start(), statement.end());
      } else if (!keepHeader || statement.subject() != target) {
        cutLines(statement.start(), statement.owner().end);
      }
    }
    if (inline != null) {
      tidy(pairsOf(inline));
    }
  }

  /** Takes the line breaks that {@link Additions} puts around a first key or a last section. */
  private void cutSpacing() {
    List<Statement> lines =
        layout.statements.stream().filter(s -> s.owner().form != Table.Form.INLINE).toList();
    Statement first = lines.get(0);
    if (lines.size() > 1 && !first.isHeader() && lines.get(1).isHeader() && isCut(first)) {
      cutIfEmpty(layout.nextLine(first.end()));
    }
    int length = layout.text.length();
    int tail = cut.previousClearBit(length - 1) + 1;
    if (tail == 0 || tail == length) {
      return;
    }
    int start = tail;
    if (lines.stream().anyMatch(s -> s.isHeader() && layout.lineStart(s.start()) == start)) {
      cutIfEmpty(layout.lineStart(tail - 1));
      tail = cut.previousClearBit(length - 1) + 1;
    }
    if (tail > 0 && layout.lineStart(length) < length) {
      cut.set(layout.lineEnd(layout.lineStart(tail - 1)), tail);
    }
  }

  private boolean isCut(Statement statement) {
    return cut.get(statement.start());
  }

  private void cutIfEmpty(int lineStart) {
    if (layout.lineEnd(lineStart) == lineStart) {
      cutLines(lineStart, lineStart);
    }
  }

  private List<Range> pairsOf(Table inline) {
    return layout.statements.stream()
        .filter(statement -> statement.owner() == inline)
        .map(statement -> new Range(statement.start(), statement.end()))
        .toList();
  }

  private void cutLines(int start, int end) {
    cut.set(layout.lineStart(start), layout.nextLine(end));
  }

  private void cutElement(int start, int end) {
    int comma = layout.comma(end);
    if (comma >= 0) {
      cut.set(comma);
    }
    int afterComma = layout.afterComma(end);
    if (layout.startsLine(start) && layout.endsLine(afterComma)) {
      cutLines(start, end);
    } else if (layout.endsLine(afterComma)) {
      cut.set(beforeSpaces(start), afterComma);
    } else {
      cut.set(start, afterComma > end ? layout.afterSpaces(afterComma) : end);
    }
  }

  /** If the last element went and had no comma, the one that is now last loses its own. */
  private void tidy(List<Range> elements) {
    Range last = elements.get(elements.size() - 1);
    if (!cut.get(last.start) || layout.comma(last.end) >= 0) {
      return;
    }
    cut.set(beforeSpaces(last.start), last.start);
    for (int i = elements.size() - 2; i >= 0; i--) {
      if (!cut.get(elements.get(i).start)) {
        cut.set(layout.comma(elements.get(i).end));
        return;
      }
    }
  }

  /** Steps back over spaces and over what is cut already, but leaves a line's indent. */
  private int beforeSpaces(int offset) {
    int first = layout.afterSpaces(layout.lineStart(offset));
    int at = offset;
    while (at > first && (cut.get(at - 1) || layout.isSpace(at - 1))) {
      at--;
    }
    return at;
  }

  private String rest() {
    StringBuilder rest = new StringBuilder();
    int from = 0;
    for (int to = cut.nextSetBit(0); to >= 0; to = cut.nextSetBit(from)) {
      rest.append(layout.text, from, to);
      from = cut.nextClearBit(to);
    }
    return rest.append(layout.text, from, layout.text.length()).toString();
  }
}
