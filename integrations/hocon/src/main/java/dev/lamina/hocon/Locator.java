package dev.lamina.hocon;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigValue;
import dev.lamina.hocon.Marks.Mark;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.FileSpan;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a resolved value's columns, by looking for its key and its text on its origin's line. */
final class Locator {
  /** So that a file on one line does not take quadratic time. */
  private static final int MAX_CANDIDATES = 200;

  /** Knows the files that origins name. */
  interface Files {
    Optional<Line> lineOf(ConfigOrigin origin);

    /** What stands in for a place that is in no file. */
    SourceInfo describe(ConfigOrigin origin, List<String> path);

    /** Where a file comes among the others: numbers that are compared one by one. */
    List<Integer> positionOf(Marks file);
  }

  /** Where a key and its value stand, and the names in the substitutions that are there. */
  record Place(SourceInfo key, SourceInfo value, @Nullable Marks file, List<String> names) {
    Place(SourceInfo both, @Nullable Marks file) {
      this(both, both, file, List.of());
    }

    Place(Mark mark, Marks file) {
      this(mark.keyOrValue(), mark.value(), file, mark.names());
    }
  }

  private final Files files;

  Locator(Files files) {
    this.files = files;
  }

  /**
   * @param key absent for an item of a list
   * @param substitution the line of the substitution that gave the value, if that is known
   * @param previous the place of its parent, or of the item before it
   */
  Place find(
      ConfigValue value,
      List<String> path,
      @Nullable String key,
      @Nullable Line substitution,
      Place previous) {
    Line origin = files.lineOf(value.origin()).orElse(null);
    if (substitution == null && origin != null) {
      Optional<Mark> own = literal(value, key, origin, previous);
      if (own.isPresent()) {
        return new Place(own.get(), origin.marks());
      }
    }
    Marks file = substitution != null ? substitution.marks() : previous.file;
    file = file == null && origin != null ? origin.marks() : file;
    Mark written = file == null ? null : substituting(key, file, substitution, previous);
    Line line = substitution != null ? substitution : origin;
    Place place;
    if (file != null && written != null) {
      place = new Place(written, file);
    } else if (line != null) {
      place = new Place(line.span(), line.marks());
    } else {
      place = new Place(files.describe(value.origin(), path), null);
    }
    return origin == null || opens(value) ? place : atOriginal(place, value, origin);
  }

  /**
   * A copy of a single value has the origin of its original, which is what an author would edit.
   */
  private static Place atOriginal(Place copy, ConfigValue value, Line origin) {
    String name = copy.names.isEmpty() ? "" : copy.names.get(0);
    int from = origin.span().start();
    return Stream.concat(
            onLine(origin, from, name.substring(name.lastIndexOf('.') + 1)),
            onLine(origin, from, null))
        .filter(mark -> spells(mark, value, origin))
        .findFirst()
        .map(mark -> new Place(copy.key, mark.value(), copy.file, copy.names))
        .orElse(copy);
  }

  private static Optional<Mark> literal(
      ConfigValue value, @Nullable String key, Line line, Place previous) {
    int from = start(line, previous);
    Predicate<Mark> sameKind = mark -> (mark.key() == null) == (key == null);
    // The line of an object or list may come too early: multi-line strings are not counted in it.
    return opens(value)
        ? first(line.marks().from(from, key)).filter(sameKind.and(Mark::opens)).findFirst()
        : onLine(line, from, key)
            .filter(sameKind.and(mark -> spells(mark, value, line)))
            .findFirst();
  }

  private static @Nullable Mark substituting(
      @Nullable String key, Marks file, @Nullable Line line, Place previous) {
    int from = line != null ? start(line, previous) : after(previous, file);
    return first(file.from(from, key))
        .filter(mark -> (mark.key() == null) == (key == null))
        .filter(mark -> (line != null && key != null && mark.opens()) || !mark.names().isEmpty())
        .findFirst()
        .orElse(null);
  }

  /** On a line that the previous place shares, what comes before that is another value's. */
  private static int start(Line line, Place previous) {
    FileSpan whole = line.span();
    int after = after(previous, line.marks());
    return line.marks().isProperties() || (after > whole.start() && after <= whole.end())
        ? after
        : whole.start();
  }

  private static int after(Place previous, Marks file) {
    return previous.file == file && previous.key instanceof FileSpan span ? span.end() : 0;
  }

  private static Stream<Mark> onLine(Line line, int from, @Nullable String key) {
    return first(line.marks().from(from, key)).takeWhile(mark -> line.touches(mark.value()));
  }

  private static Stream<Mark> first(List<Mark> marks) {
    return marks.stream().limit(MAX_CANDIDATES);
  }

  static boolean opens(ConfigValue value) {
    return value instanceof ConfigObject || value instanceof ConfigList;
  }

  private static boolean spells(Mark mark, ConfigValue value, Line line) {
    String text = mark.value().text();
    String meant = value.unwrapped() == null ? "null" : ValueWriter.textOf(value);
    if (mark.opens() || text.equals(meant) || text.equals('"' + meant + '"')) {
      return !mark.opens();
    } else if (line.marks().isProperties() || text.indexOf('"') < 0) {
      return line.marks().isProperties() && text.indexOf('\\') >= 0;
    }
    try {
      // A mark is strings alone, so parsing it reaches no include.
      return mark.names().isEmpty()
          && value.equals(ConfigFactory.parseString("v = " + text).root().get("v"));
    } catch (com.typesafe.config.ConfigException editedSince) {
      return false;
    }
  }

  /** Sorts places as their keys were written, with included files where they are included. */
  int[] position(Place place) {
    return place.file != null && place.key instanceof FileSpan key
        ? Stream.concat(files.positionOf(place.file).stream(), Stream.of(key.start()))
            .mapToInt(Integer::intValue)
            .toArray()
        : new int[] {Integer.MAX_VALUE};
  }
}
