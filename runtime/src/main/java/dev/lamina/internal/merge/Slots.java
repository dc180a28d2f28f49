package dev.lamina.internal.merge;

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
public final class Slots {
  /**
   * A key that the audit must look at.
   *
   * @param field what the key means, if anything
   * @param head the part of the key that names the field
   */
  record Note(Entry entry, @Nullable Field field, String head) {}

  private final SectionShape section;
  private final @Nullable Entry[] entries;
  private final int[] order;
  private int set;

  // Most maps have neither, and there is one index for each map of each layer.
  private List<Note> notes = List.of();
  private @Nullable Map<Integer, KeyGroup> groups;

  private Slots(MapNode map, SectionShape section) {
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

  static Slots of(MapNode map, SectionShape section) {
    Slots slots = (Slots) map.memo().get(section);
    if (slots == null) {
      slots = new Slots(map, section);
      map.memo().put(section, slots);
    }
    return slots;
  }

  public @Nullable Entry entry(int field) {
    return entries[field];
  }

  /** The fields that are set, in the order written. */
  List<Field> order() {
    List<Field> fields = new ArrayList<>(set);
    for (int i = 0; i < set; i++) {
      fields.add(section.fields().get(order[i]));
    }
    return fields;
  }

  /** Keys that are unknown, deprecated or under an old name. */
  List<Note> notes() {
    return notes;
  }

  List<Entry> unknown() {
    List<Entry> unknown = new ArrayList<>();
    for (Note note : notes) {
      if (note.field() == null) {
        unknown.add(note.entry());
      }
    }
    return unknown;
  }

  private void place(Entry entry) {
    Field whole = entry.syntax() == Entry.Syntax.ENVIRONMENT ? null : section.find(entry.key());
    if (whole != null) {
      put(whole, entry, Cut.whole(entry.key()));
      return;
    }
    List<Cut> cuts = candidates(entry);
    if (cuts.size() > 1 && entry.syntax() == Entry.Syntax.ENVIRONMENT) {
      Node invalid =
          new InvalidNode(List.of(KeyProblems.ambiguous(entry, cuts)), List.of(entry.value()));
      for (Cut cut : cuts) {
        put(field(cut), entry.withValue(invalid), cut);
      }
    } else if (!cuts.isEmpty()) {
      put(field(cuts.get(0)), entry, cuts.get(0));
    } else if (entry.value() instanceof MapNode map && section.hasKeyUnder(entry.key())) {
      for (Entry inner : map.entries()) {
        place(
            new Entry(
                inner.input(),
                inner.start(),
                inner.end(),
                entry.key() + "." + inner.key(),
                inner.syntax(),
                inner.value().tagged(map.tags())));
      }
    } else {
      note(new Note(entry, null, entry.key()));
    }
  }

  /**
   * The splits that lead to a value. Failing that, a dotted key follows its first step, so that the
   * fault is reported where it lies. A variable does not: an unknown one only warns, so it must not
   * bring a section or map entry into being.
   */
  private List<Cut> candidates(Entry entry) {
    List<Cut> leading = new ArrayList<>();
    Cut fallback = null;
    if (!KeyRoutes.isTooDeep(entry.key())) {
      KeyRoutes routes = new KeyRoutes(entry.syntax());
      boolean variable = entry.syntax() == Entry.Syntax.ENVIRONMENT;
      for (Cut cut : Cut.all(entry.key(), entry.syntax())) {
        Field field = section.find(cut.head());
        if (field != null && routes.leads(field.shape(), cut.rest())) {
          leading.add(cut);
        } else if (field != null
            && fallback == null
            && (cut.rest() == null || (!variable && !field.shape().isScalar()))) {
          fallback = cut;
        }
      }
    }
    return leading.isEmpty() && fallback != null ? List.of(fallback) : leading;
  }

  private void note(Note note) {
    notes = notes.isEmpty() ? new ArrayList<>() : notes;
    notes.add(note);
  }

  private Field field(Cut cut) {
    return Objects.requireNonNull(section.find(cut.head()));
  }

  private void put(Field field, Entry entry, Cut cut) {
    if (field.deprecation() != null || isOldName(field, cut.head())) {
      note(new Note(entry, field, cut.head()));
    }
    int index = field.index();
    Entry earlier = entries[index];
    if (earlier == null) {
      order[set++] = index;
      entries[index] = entry;
      if (cut.rest() == null) {
        return;
      }
    }
    groups = groups == null ? new HashMap<>() : groups;
    KeyGroup group = groups.get(index);
    if (group == null) {
      group = new KeyGroup(field.shape());
      groups.put(index, group);
      if (earlier != null) {
        group.add(earlier, Cut.whole(earlier.key()));
      }
    }
    group.add(entry, cut);
  }

  static boolean isOldName(Field field, String written) {
    return !field.oldNames().isEmpty()
        && !KeyNames.relaxed(written)
            .replace(".", "")
            .equals(KeyNames.relaxed(field.key()).replace(".", ""));
  }
}
