package dev.lamina.internal.format.toml;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes a value that a document does not have yet, where a person would put it. */
final class Additions {
  private final Layout layout;
  private final ItemPath path;
  private final Object value;
  private final String newline;

  private Additions(Layout layout, ItemPath path, Object value) {
    this.layout = layout;
    this.path = path;
    this.value = value;
    this.newline = layout.newline();
  }

  /** Returns the edited text. */
  static String add(Layout layout, ItemPath path, Object value) {
    return new Additions(layout, path, value).add();
  }

  /** Adds the entries of a map right below a header. */
  static String fill(Layout layout, Table table, Map<?, ?> entries) {
    String separator = layout.newline() + layout.indent(table.start);
    StringBuilder lines = new StringBuilder();
    ValueWriter.pairs(entries).forEach(pair -> lines.append(separator).append(pair));
    return layout.insert(layout.lineEnd(table.start), lines.toString());
  }

  private String add() {
    List<ItemPath.Step> missing = path.missing();
    ItemPath.Step first = missing.get(0);
    Item holder = path.last();
    if (holder instanceof Item.Scalar || (holder instanceof Table) != (first.key() != null)) {
      throw EditMessages.wrongKind(first, holder, layout);
    }
    if (holder instanceof Item.Array array) {
      if (first.index() > array.items.size()) {
        throw EditMessages.pastTheEnd(first, array.items.size());
      }
      return append(array, nested(missing.subList(1, missing.size())));
    }
    for (ItemPath.Step step : missing) {
      if (step.key() == null) {
        throw EditMessages.noArray(step);
      }
    }
    Table table = (Table) holder;
    boolean wantsHeader =
        table.form == Table.Form.IMPLIED || (table == layout.root && missing.size() > 1);
    return wantsHeader ? addSection(table) : addPair(table);
  }

  /** The value inside a table for each of these keys. */
  private Object nested(List<ItemPath.Step> steps) {
    if (steps.isEmpty()) {
      return value;
    } else if (steps.get(0).key() == null) {
      throw EditMessages.noArray(steps.get(0));
    }
    return Map.of(
        new ValueWriter.Spelled(steps.get(0).spelling()), nested(steps.subList(1, steps.size())));
  }

  private String addPair(Table table) {
    Statement previous =
        table.form == Table.Form.DOTTED
            ? layout.last(s -> s.subject().isWithin(table) && !s.owner().isWithin(table))
            : layout.last(s -> s.owner() == table);
    Table owner = previous == null ? table : previous.owner();
    String pair = path.dotted(owner, path.steps.size()) + " = " + ValueWriter.write(value);
    if (owner.form == Table.Form.INLINE) {
      return previous != null
          ? addElement(previous.start(), previous.end(), pair)
          : layout.insert(table.start + 1, " " + pair + (table.end == table.start + 2 ? " " : ""));
    }
    return previous != null
        ? layout.insert(
            layout.lineEnd(previous.end()),
            layout.newline(previous.end()) + layout.indent(previous.start()) + pair)
        : aboveFirstHeader(table, pair);
  }

  private String addSection(Table table) {
    int last = path.steps.size() - 1;
    String pair = path.steps.get(last).spelling() + " = " + ValueWriter.write(value);
    String section = "[" + path.dotted(layout.root, last) + "]" + newline + pair;
    return path.missing().size() == 1 ? aboveFirstHeader(table, section) : below(table, section);
  }

  private String append(Item.Array array, Object item) {
    if (array.ofHeaders) {
      if (!(item instanceof Map<?, ?> entries)) {
        throw EditMessages.tablesOnly(path.missing().get(0));
      }
      StringJoiner section = new StringJoiner(newline);
      section.add("[[" + path.dotted(layout.root, path.items.size() - 1) + "]]");
      ValueWriter.pairs(entries).forEach(section::add);
      return below(array, section.toString());
    }
    if (array.items.isEmpty()) {
      return layout.insert(array.start + 1, ValueWriter.write(item));
    }
    Item previous = array.items.get(array.items.size() - 1);
    return addElement(previous.start, previous.end, ValueWriter.write(item));
  }

  /** Follows an element of an array or inline table: on a line of its own, if that one has one. */
  private String addElement(int start, int end, String element) {
    int afterComma = layout.afterComma(end);
    if (!layout.startsLine(start) || !layout.endsLine(afterComma)) {
      return layout.insert(end, ", " + element);
    }
    int lineEnd = layout.lineEnd(end);
    String added = layout.text.substring(end, lineEnd) + newline + layout.indent(start) + element;
    return layout.replace(end, lineEnd, afterComma > end ? added + "," : "," + added);
  }

  /** Adds a section after all that belongs to an item. */
  private String below(Item item, String section) {
    Statement previous = layout.last(s -> s.subject().isWithin(item));
    return previous == null || item == layout.root
        ? atEnd(section, true)
        : layout.insert(layout.lineEnd(previous.end()), newline + newline + section);
  }

  /** Adds lines above the first header within a table, and above the comments on that header. */
  private String aboveFirstHeader(Table table, String lines) {
    int floor = 0;
    for (Statement statement : layout.statements) {
      if (statement.isHeader() && statement.subject().isWithin(table)) {
        int at = layout.lineStart(statement.start());
        while (at > floor && isRemark(layout.lineStart(at - 1))) {
          at = layout.lineStart(at - 1);
        }
        return layout.insert(at, lines + newline + newline);
      }
      floor = layout.nextLine(statement.end());
    }
    return atEnd(lines, false);
  }

  /** Lines such as {@code #:schema} are about the file, and have to stay at its top. */
  private boolean isRemark(int lineStart) {
    int first = layout.afterSpaces(lineStart);
    return layout.text.startsWith("#", first)
        && !layout.text.startsWith("#:", first)
        && !layout.text.startsWith("#!", first);
  }

  /** A text that lacks a final line break stays so, which lets a removal undo this exactly. */
  private String atEnd(String lines, boolean setOff) {
    String text = layout.text;
    String added = setOff && !text.isEmpty() ? newline + lines : lines;
    return layout.lineStart(text.length()) < text.length()
        ? text + newline + added
        : text + added + newline;
  }
}
