package dev.lamina.internal.format.toml;

import dev.lamina.internal.format.Reading;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Input;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A path such as {@code servers[0]."a.b"}, followed as far as a document has it written. */
final class ItemPath {
  /** A key, or else an index. The spelling is the key as it would be written, tag included. */
  record Step(@Nullable Key key, String spelling, int index, SourceInfo source) {}

  final List<Step> steps;

  /** The root, then the item for each step that was found. */
  final List<Item> items = new ArrayList<>();

  ItemPath(List<Step> steps, Table root) {
    this.steps = steps;
    Item item = root;
    while (item != null) {
      items.add(item);
      item = isFound() ? null : child(item, steps.get(items.size() - 1));
    }
  }

  static List<Step> parse(String path) {
    Reading reading =
        Reading.of(new SourceText("path", path), Input.Kind.CODE, null, Bounds.DEFAULT);
    Cursor in = new Cursor(reading);
    List<Step> steps = new ArrayList<>();
    do {
      for (Key key : Key.readDotted(in)) {
        SourceInfo source = reading.span(key.start(), key.end());
        steps.add(new Step(key, source.text(), -1, source));
      }
      while (in.take('[')) {
        steps.add(index(in));
      }
    } while (in.take('.'));
    if (in.peek() != Cursor.END) {
      throw in.fail(TomlMessages.TEXT_IN_PATH);
    }
    reading.checkDepth(steps.size(), 0, path.length());
    return steps;
  }

  private static Step index(Cursor in) {
    int start = in.at;
    while (Literals.isDigit(in.peek(), 10) && in.at - start < 9) {
      in.at++;
    }
    if (in.at == start || !in.take(']')) {
      throw in.fail(TomlMessages.BAD_INDEX);
    }
    int index = Integer.parseInt(in.text, start, in.at - 1, 10);
    return new Step(null, "", index, in.reading.span(start - 1, in.at));
  }

  private static @Nullable Item child(Item item, Step step) {
    Key key = step.key();
    if (key != null) {
      return item instanceof Table table ? table.get(key.name()) : null;
    }
    return item instanceof Item.Array array && step.index() < array.items.size()
        ? array.items.get(step.index())
        : null;
  }

  boolean isFound() {
    return items.size() > steps.size();
  }

  /** The deepest item that was found. */
  Item last() {
    return items.get(items.size() - 1);
  }

  /** The steps beyond {@link #last}. */
  List<Step> missing() {
    return steps.subList(items.size() - 1, steps.size());
  }

  /** The dotted key that leads from an item on this path up to a step, which is left out. */
  String dotted(Item from, int end) {
    StringJoiner key = new StringJoiner(".");
    for (int i = items.indexOf(from); i < end; i++) {
      if (steps.get(i).key() != null) {
        key.add(steps.get(i).spelling());
      }
    }
    return key.toString();
  }
}
