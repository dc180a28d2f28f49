package dev.lamina.internal.keys;

import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One layer's map, indexed by the fields of a section. It is worked out once and kept with the map,
 * however many lists of layers that takes part in.
 */
public final class FieldIndex {
  /**
   * A key that the audit must look at.
   *
   * @param field what the key means, if anything
   * @param head the part of the key that names the field
   */
  public record Note(Entry entry, @Nullable Field field, String head) {}

  private final SectionShape section;
  private final @Nullable Entry[] entries;
  private final int[] order;
  private int set;

  // Most maps have neither, and there is one index for each map of each layer.
  private List<Note> notes = List.of();
  private @Nullable Map<Integer, KeyGroup> groups;

  private FieldIndex(MapNode map, SectionShape section) {
    this.section = section;
    this.entries = new Entry[section.fields().size()];
    this.order = new int[entries.length];
    for (int i = 0; i < map.entries().size(); i++) {
      place(map.entries().get(i));
    }
    if (groups != null) {
      for (Map.Entry<Integer, KeyGroup> group : groups.entrySet()) {
        entries[group.getKey()] = group.getValue().toEntry();
      }
      groups = null;
    }
  }

  public static FieldIndex of(MapNode map, SectionShape section) {
    FieldIndex keys = map.memo().get(section, FieldIndex.class);
    if (keys == null) {
      keys = new FieldIndex(map, section);
      map.memo().put(section, keys);
    }
    return keys;
  }

  /** Null unless the node is a map that a section can take as it stands. */
  public static @Nullable FieldIndex ofNode(Node node, SectionShape section) {
    return node instanceof MapNode map && !map.tags().removes() ? of(map, section) : null;
  }

  public @Nullable Entry entry(int field) {
    return entries[field];
  }

  /** The fields that are set, in the order written. */
  public List<Field> order() {
    List<Field> fields = new ArrayList<>(set);
    for (int i = 0; i < set; i++) {
      fields.add(section.fields().get(order[i]));
    }
    return fields;
  }

  /** Keys that are unknown, deprecated or under an old name. */
  public List<Note> notes() {
    return notes;
  }

  public List<Entry> unknown() {
    return notes.stream().filter(note -> note.field() == null).map(Note::entry).toList();
  }

  private void place(Entry written) {
    Field whole = written.syntax().isFlat() ? null : section.find(written.key());
    if (whole != null && !section.isPrefix()) {
      put(whole, written, null);
      return;
    }
    FieldMatch match = FieldMatch.of(section, written);
    Entry entry = match.entry();
    List<KeySplit> splits = match.splits();
    if (splits.size() > 1) {
      Node invalid = InvalidNode.of(KeyMessages.ambiguous(entry, splits), entry.value());
      for (KeySplit split : splits) {
        put(field(split), entry.withValue(invalid), split);
      }
    } else if (!splits.isEmpty()) {
      if (!match.isAbsent() && !(section.isPrefix() && match.liesOutside(section))) {
        put(field(splits.get(0)), entry, splits.get(0));
      }
    } else if (entry.value() instanceof MapNode map && section.hasKeyUnder(entry.key())) {
      for (Entry inner : map.entries()) {
        place(
            inner.as(
                entry.key() + "." + inner.key(), inner.syntax(), inner.value().tagged(map.tags())));
      }
    } else if (!section.isPrefix()) {
      note(new Note(entry, null, entry.key()));
    }
  }

  private void note(Note note) {
    notes = notes.isEmpty() ? new ArrayList<>() : notes;
    notes.add(note);
  }

  private Field field(KeySplit split) {
    return Objects.requireNonNull(section.find(split.head()));
  }

  /** Without a split, all of the key names the field. */
  private void put(Field field, Entry entry, @Nullable KeySplit split) {
    String head = split == null ? entry.key() : split.head();
    if (field.deprecation() != null || isOldName(field, head)) {
      note(new Note(entry, field, head));
    }
    int index = field.index();
    Entry earlier = entries[index];
    if (earlier == null) {
      order[set++] = index;
      entries[index] = entry;
      if (split == null || split.rest() == null) {
        return;
      }
    }
    groups = groups == null ? new HashMap<>() : groups;
    KeyGroup group = groups.get(index);
    if (group == null) {
      group = new KeyGroup(field.shape());
      groups.put(index, group);
      if (earlier != null) {
        group.add(earlier, KeySplit.whole(earlier.key()));
      }
    }
    group.add(entry, split != null ? split : KeySplit.whole(head));
  }

  public static boolean isOldName(Field field, String written) {
    return !field.oldNames().isEmpty()
        && !KeyNames.relaxed(written)
            .replace(".", "")
            .equals(KeyNames.relaxed(field.key()).replace(".", ""));
  }
}
