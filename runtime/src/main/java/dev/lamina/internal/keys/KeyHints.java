package dev.lamina.internal.keys;

import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.syntax.Suggestions;
import dev.lamina.internal.tree.Entry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out which key an unknown one was meant to be. */
public final class KeyHints {
  private KeyHints() {}

  /** A near miss: the steps from a section to a key, and the shape at their end. */
  public record Meant(List<String> steps, Shape shape) {}

  /** The likely meaning of an unknown key, allowing for one mistyped step, or null. */
  public static @Nullable Meant meant(SectionShape section, Entry entry) {
    if (entry.key().length() > 200) {
      return null;
    }
    return new Search(entry.syntax()).inSection(section, entry.key(), true);
  }

  private static final class Search {
    private final Entry.Syntax syntax;

    /** A hint is not worth a long search through nested maps. */
    private int budget = 2_000;

    Search(Entry.Syntax syntax) {
      this.syntax = syntax;
    }

    @Nullable Meant inSection(SectionShape section, String key, boolean maySlip) {
      List<KeySplit> splits = KeySplit.all(key, syntax);
      for (KeySplit split : splits) {
        Meant meant = through(section.find(split.head()), split, maySlip);
        if (meant != null) {
          return meant;
        }
      }
      List<String> names = section.fields().stream().map(Field::key).toList();
      for (int i = splits.size() - 1; maySlip && i >= 0; i--) {
        String closest = Suggestions.closest(splits.get(i).head(), names);
        Meant meant = closest == null ? null : through(section.find(closest), splits.get(i), false);
        if (meant != null) {
          return meant;
        }
      }
      return null;
    }

    private @Nullable Meant through(@Nullable Field field, KeySplit split, boolean maySlip) {
      return field == null ? null : prepend(field.key(), in(field.shape(), split.rest(), maySlip));
    }

    private @Nullable Meant in(Shape shape, @Nullable String rest, boolean maySlip) {
      if (rest == null || shape.isScalar() || budget-- < 0) {
        return rest == null ? new Meant(List.of(), shape) : null;
      }
      for (SectionShape section : shape.sections()) {
        Meant meant = inSection(section, rest, maySlip);
        if (meant != null) {
          return meant;
        }
      }
      for (KeySplit split :
          shape.sections().isEmpty() ? KeySplit.all(rest, syntax) : List.<KeySplit>of()) {
        boolean fits =
            (shape.kind() != Shape.Kind.LIST || split.index() >= 0)
                && (split.rest() != null || shape.element().takesScalar());
        Meant meant =
            fits ? prepend(split.head(), in(shape.element(), split.rest(), maySlip)) : null;
        if (meant != null) {
          return shape.isSecret() ? new Meant(meant.steps(), shape) : meant;
        }
      }
      return null;
    }

    private static @Nullable Meant prepend(String step, @Nullable Meant rest) {
      if (rest == null) {
        return null;
      }
      List<String> steps = new ArrayList<>(rest.steps());
      steps.add(0, step);
      return new Meant(steps, rest.shape());
    }
  }

  /** The paths of the other sections that have a key, nearest to the top first. */
  public static List<String> homes(Shape root, @Nullable SectionShape here, Entry entry) {
    record Reached(String path, Shape shape) {}
    List<String> homes = new ArrayList<>();
    Set<SectionShape> seen = new HashSet<>();
    Deque<Reached> places = new ArrayDeque<>(List.of(new Reached("", root)));
    for (Reached place = places.poll(); place != null; place = places.poll()) {
      if (place.shape().inner() != null) {
        places.add(
            new Reached(
                place.path() + (place.shape().kind() == Shape.Kind.LIST ? "[<n>]" : ".<key>"),
                place.shape().inner()));
      }
      for (SectionShape section : place.shape().sections()) {
        if (!section.equals(here)
            && !section.isPrefix()
            && section.find(entry.key()) != null
            && !homes.contains(place.path())) {
          homes.add(place.path());
        }
        for (Field field : seen.add(section) ? section.fields() : List.<Field>of()) {
          places.add(new Reached(KeyPath.append(place.path(), field.key()), field.shape()));
        }
      }
    }
    return homes;
  }
}
