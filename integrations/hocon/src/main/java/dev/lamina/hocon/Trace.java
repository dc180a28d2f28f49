package dev.lamina.hocon;

import dev.lamina.hocon.Outline.Block;
import dev.lamina.hocon.Outline.Field;
import dev.lamina.hocon.Outline.Include;
import dev.lamina.hocon.Outline.Member;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceInfo.Provenance;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a value comes from, once substitutions are followed. */
sealed interface Trace {
  FileSpan place();

  /**
   * A single value.
   *
   * @param length about that of its text
   * @param ingredients the variables and keys that went into it
   * @param names theirs, and those of the keys that it was copied from
   */
  record Scalar(FileSpan place, long length, Set<Provenance> ingredients, Set<String> names)
      implements Trace {
    Scalar(FileSpan place, long length) {
      this(place, length, Set.of(), Set.of());
    }

    /** A copy keeps its place, by which Lamina knows the copy of a secret. */
    Scalar copiedFrom(String key) {
      Set<String> all = new LinkedHashSet<>(names);
      all.add(key);
      return new Scalar(place, length, ingredients, all);
    }
  }

  record Sequence(FileSpan place, List<Trace> items) implements Trace {}

  /** Its values are followed on demand, since they may refer to each other. */
  record Mapping(FileSpan place, Map<String, Slot> slots) implements Trace {
    /** Merges objects, lowest first. */
    static Mapping merge(List<Mapping> all) {
      if (all.size() == 1) {
        return all.get(0);
      }
      Mapping merged = new Mapping(all.get(0).place, new LinkedHashMap<>());
      all.forEach(one -> one.slots.values().forEach(slot -> slot.fields.forEach(merged::add)));
      return merged;
    }

    void add(Block block) {
      for (Member member : block.members()) {
        if (member instanceof Include include) {
          include.files().forEach(this::add);
        } else {
          add((Field) member);
        }
      }
    }

    private void add(Field field) {
      Set<Field> fields = slots.computeIfAbsent(field.key(), key -> new Slot()).fields;
      fields.remove(field);
      fields.add(field);
    }
  }

  /** One key of an object. */
  final class Slot {
    /** Every field that sets it, lowest first. */
    final Set<Field> fields = new LinkedHashSet<>();

    /** What they come to, once that is known. */
    @Nullable Trace result;
  }
}
