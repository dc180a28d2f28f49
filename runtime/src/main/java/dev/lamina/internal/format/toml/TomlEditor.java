package dev.lamina.internal.format.toml;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.source.SourceText;
import java.util.List;
import java.util.Map;

/** Edits TOML by splicing its text. Each result is read again before it is handed out. */
public final class TomlEditor {
  private TomlEditor() {}

  /** Throws a {@link ConfigException} unless the text is valid. */
  public static void check(SourceText source) {
    new Layout(source).check();
  }

  /** Replaces or adds a value in a valid text. */
  public static SourceText set(SourceText source, String path, Object value) {
    Layout layout = new Layout(source);
    ItemPath found = new ItemPath(ItemPath.parse(path), layout.root);
    for (int i = 1; i < found.items.size(); i++) {
      Key key = found.steps.get(i - 1).key();
      if (key != null && !key.tags().isEmpty() && !key.tags().equals(found.items.get(i).tags)) {
        throw EditMessages.otherTag(found.steps.get(i - 1));
      }
    }
    String edited =
        found.isFound() ? replace(layout, found, value) : Additions.add(layout, found, value);
    return checked(layout, found, edited, found.items.size());
  }

  /** Removes a value from a valid text, if it is written there. */
  public static SourceText remove(SourceText source, String path) {
    Layout layout = new Layout(source);
    ItemPath found = new ItemPath(ItemPath.parse(path), layout.root);
    return found.isFound()
        ? checked(layout, found, Removals.remove(layout, found.last()), found.items.size() - 1)
        : source;
  }

  private static String replace(Layout layout, ItemPath path, Object value) {
    Item old = path.last();
    boolean inOnePiece =
        old instanceof Table table
            ? table.form == Table.Form.INLINE
            : !(old instanceof Item.Array array && array.ofHeaders);
    if (inOnePiece) {
      String written = layout.text.substring(old.start, old.end);
      return layout.replace(old.start, old.end, ValueWriter.replacing(written, value));
    }
    if (old instanceof Table table
        && table.form == Table.Form.HEADER
        && value instanceof Map<?, ?> map) {
      Layout cleared = layout.with(Removals.clear(layout, table));
      return Additions.fill(cleared, (Table) new ItemPath(path.steps, cleared.root).last(), map);
    }
    if (!old.hasKey()) {
      throw EditMessages.tablesOnly(path.steps.get(path.steps.size() - 1));
    }
    Layout without = layout.with(Removals.remove(layout, old));
    return Additions.add(without, new ItemPath(path.steps, without.root), value);
  }

  /** The first {@code kept} items of the path are to be there still, with their tags. */
  private static SourceText checked(Layout before, ItemPath path, String edited, int kept) {
    try {
      Layout after = before.with(edited);
      for (int i = 1; i < kept; i++) {
        after = withTag(after, path.steps.subList(0, i), path.items.get(i), before.text);
      }
      after.check();
      return after.source;
    } catch (ConfigException faults) {
      throw EditMessages.wouldBreak(faults);
    }
  }

  /** A table's tag may have stood on a line that is now gone. It moves to one that is left. */
  private static Layout withTag(
      Layout layout, List<ItemPath.Step> steps, Item old, String oldText) {
    ItemPath path = new ItemPath(steps, layout.root);
    Item now = path.last();
    if (old.tags.isEmpty() || !path.isFound() || !now.tags.isEmpty()) {
      return layout;
    }
    return layout.with(
        layout.replace(now.keyStart, now.keyEnd, oldText.substring(old.keyStart, old.keyEnd)));
  }
}
