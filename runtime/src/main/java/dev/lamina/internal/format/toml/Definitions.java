package dev.lamina.internal.format.toml;

import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.toml.Table.Form;
import dev.lamina.internal.tree.Tags;
import java.util.List;

/**
 * TOML's rules for what may define a key or add to a table. After a clash, reading goes on in a
 * table that belongs to nothing, so that one run finds every clash.
 */
final class Definitions {
  private final Reading reading;

  Definitions(Reading reading) {
    this.reading = reading;
  }

  static int depthOf(Item item) {
    int depth = 1;
    for (Item outer = item.parent; outer != null; outer = outer.parent) {
      depth++;
    }
    return depth;
  }

  /** The table that a header opens. */
  Table header(Table root, List<Key> keys, boolean ofArray, int start, int end) {
    Table parent = root;
    for (int i = 0; i < keys.size() - 1; i++) {
      parent = enter(parent, keys.get(i), Form.IMPLIED);
    }
    Key key = keys.get(keys.size() - 1);
    Table table = ofArray ? element(parent, key, start, end) : named(parent, key, start, end);
    reading.checkDepth(depthOf(table), start, end);
    return table;
  }

  /** The table that holds the last segment of a dotted key. */
  Table dotted(Table owner, List<Key> keys) {
    Table table = owner;
    for (int i = 0; i < keys.size() - 1; i++) {
      table = enter(table, keys.get(i), Form.DOTTED);
    }
    return table;
  }

  void define(Table table, Key key, Item value) {
    Item first = table.get(key.name());
    value.parent = table;
    value.writtenAs(key);
    if (first == null) {
      table.add(value);
    } else {
      reading.report(TomlMessages.duplicate(reading.input(), first, value));
    }
  }

  private Table named(Table parent, Key key, int start, int end) {
    if (parent.get(key.name()) instanceof Table table && table.form == Form.IMPLIED) {
      table.form = Form.HEADER;
      table.start = start;
      table.end = end;
      if (table.tags.isEmpty()) {
        table.writtenAs(key);
      }
      retag(table, key);
      return table;
    }
    return create(parent, key, new Table(start, end, Form.HEADER));
  }

  private Table element(Table parent, Key key, int start, int end) {
    Item.Array array;
    if (parent.get(key.name()) instanceof Item.Array known && known.ofHeaders) {
      array = known;
      retag(array, key);
    } else {
      array = create(parent, key, new Item.Array(start, end, true));
    }
    reading.count(1, start, end);
    Table table = new Table(start, end, Form.HEADER);
    array.add(table);
    return table;
  }

  /** Passes through one segment of a header (as IMPLIED) or of a dotted key (as DOTTED). */
  private Table enter(Table parent, Key key, Form as) {
    Item item = parent.get(key.name());
    if (as == Form.IMPLIED && item instanceof Item.Array array && array.ofHeaders) {
      retag(array, key);
      return (Table) array.items.get(array.items.size() - 1);
    }
    if (item instanceof Table table
        && table.form != Form.INLINE
        && (as == Form.IMPLIED || table.form != Form.HEADER)) {
      table.form = as == Form.DOTTED ? as : table.form;
      retag(table, key);
      return table;
    }
    return create(parent, key, new Table(key.start(), key.end(), as));
  }

  private <T extends Item> T create(Table parent, Key key, T item) {
    reading.count(1, key.start(), key.end());
    define(parent, key, item);
    return item;
  }

  /** A table's name may be written many times, and its tag need stand on only one of them. */
  private void retag(Item item, Key key) {
    Tags tags = key.tags();
    if (tags.isEmpty()) {
      return;
    }
    if (item.tags.isEmpty()) {
      item.writtenAs(key);
    } else if (tags.merge() != item.tags.merge()
        || tags.interpretation() != item.tags.interpretation()) {
      reading.report(
          TomlMessages.twoTags(
              reading.span(key.start(), key.end()), reading.span(item.keyStart, item.keyEnd)));
    }
  }
}
