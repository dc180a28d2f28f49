package dev.lamina.internal.format.toml;

import dev.lamina.internal.format.Reading;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** TOML's grammar. {@link Definitions} decides where each key belongs. */
final class Parser {
  private final Cursor in;
  private final Reading reading;
  private final Definitions definitions;
  private final Table root;
  private final List<MergeLine> mergeLines = new ArrayList<>();
  private final @Nullable List<Statement> statements;

  /** An editor passes a list to gather the statements, in the order in which they end. */
  Parser(Reading reading, @Nullable List<Statement> statements) {
    this.in = new Cursor(reading);
    this.reading = reading;
    this.definitions = new Definitions(reading);
    this.root = new Table(0, in.text.length(), Table.Form.HEADER);
    this.statements = statements;
  }

  /** Every {@code <<} line that {@link #parse} met. */
  List<MergeLine> mergeLines() {
    return mergeLines;
  }

  Table parse() {
    reading.count(1, 0, 0);
    Table section = root;
    int depth = 1;
    for (in.skipBlank(); in.peek() != Cursor.END; in.skipBlank()) {
      boolean isHeader = in.peek() == '[';
      if (isHeader) {
        section = header();
        depth = Definitions.depthOf(section);
      } else {
        pair(section, depth);
      }
      section.end = Math.max(section.end, in.at);
      if (section.parent instanceof Item.Array array) {
        array.end = in.at;
      }
      in.skipComment();
      if (!in.atLineEnd()) {
        throw in.fail(isHeader ? TomlMessages.TEXT_AFTER_HEADER : TomlMessages.TEXT_AFTER_VALUE);
      }
    }
    return root;
  }

  private Table header() {
    int start = in.at++;
    boolean ofArray = in.take('[');
    List<Key> keys = Key.readDotted(in);
    in.expect(']', TomlMessages.UNCLOSED_HEADER);
    if (ofArray) {
      in.expect(']', TomlMessages.UNCLOSED_ARRAY_HEADER);
    }
    Table table = definitions.header(root, keys, ofArray, start, in.at);
    note(table, table, true, start);
    return table;
  }

  private void pair(Table owner, int depth) {
    int start = in.at;
    if (in.text.startsWith("<<", start)) {
      in.at += 2;
      equalsSign();
      merge(owner, depth);
      note(owner, owner, false, start);
      return;
    }
    List<Key> keys = Key.readDotted(in);
    equalsSign();
    Key last = keys.get(keys.size() - 1);
    reading.checkDepth(depth + keys.size() - 1, start, last.end());
    Table table = definitions.dotted(owner, keys);
    Item value = value(depth + keys.size());
    definitions.define(table, last, value);
    note(owner, value, false, start);
  }

  private void equalsSign() {
    in.skipSpaces();
    if (!in.take('=')) {
      throw in.fail(in.peek() == ':' ? TomlMessages.COLON : TomlMessages.EXPECTED_EQUALS);
    }
    in.skipSpaces();
  }

  private void merge(Table into, int depth) {
    reading.count(1, in.at, in.at);
    MergeLine line;
    if (in.peek() == '{') {
      Item source = value(depth + 1);
      source.parent = into;
      line = new MergeLine(into, MergeLine.Scope.INLINE, List.of(), source.start, source.end);
      line.nearest = source;
    } else {
      line = MergeLine.readNamed(in, into);
      reading.count(line.name.size(), line.start, line.end);
    }
    into.add(line);
    mergeLines.add(line);
  }

  private Item value(int depth) {
    int first = in.peek();
    reading.count(1, in.at, in.at);
    if (first == '[' || first == '{') {
      reading.checkDepth(depth, in.at, in.at + 1);
      return first == '[' ? array(depth) : inlineTable(depth);
    }
    return first == '"' || first == '\'' ? Strings.read(in) : Literals.read(in);
  }

  private Item array(int depth) {
    Item.Array array = new Item.Array(in.at, ++in.at, false);
    while (!closes(array, ']')) {
      array.add(value(depth + 1));
      separator(array, ']');
    }
    return array;
  }

  private Item inlineTable(int depth) {
    Table table = new Table(in.at, ++in.at, Table.Form.INLINE);
    while (!closes(table, '}')) {
      pair(table, depth);
      separator(table, '}');
    }
    return table;
  }

  private boolean closes(Item open, char bracket) {
    in.skipBlank();
    if (in.peek() == Cursor.END) {
      throw in.fail(
          bracket == ']' ? TomlMessages.UNCLOSED_ARRAY : TomlMessages.UNCLOSED_TABLE,
          open.start,
          open.start + 1);
    }
    boolean closed = in.take(bracket);
    open.end = in.at;
    return closed;
  }

  private void separator(Item open, char bracket) {
    in.skipBlank();
    if (!in.take(',') && in.peek() != bracket && in.peek() != Cursor.END) {
      throw in.fail(open instanceof Table ? TomlMessages.TABLE_COMMA : TomlMessages.ARRAY_COMMA);
    }
  }

  private void note(Table owner, Item subject, boolean isHeader, int start) {
    if (statements != null) {
      statements.add(new Statement(owner, subject, isHeader, start, in.at));
    }
  }
}
