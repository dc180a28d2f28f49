package dev.lamina.hocon;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigValue;
import dev.lamina.hocon.Outline.Block;
import dev.lamina.hocon.Outline.Expression;
import dev.lamina.hocon.Outline.Field;
import dev.lamina.hocon.Outline.Items;
import dev.lamina.hocon.Outline.Member;
import dev.lamina.hocon.Outline.Piece;
import dev.lamina.hocon.Outline.Reference;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceInfo.Provenance;
import dev.lamina.source.SourceText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the places of a loaded {@code Config}'s values. An origin gives a file and a line at most,
 * and the {@code Config} may be any part of that file, so a value is looked up by how its path
 * ends.
 */
final class OriginPlaces {
  private record Written(List<String> path, Field field) {}

  private final OriginFiles files = new OriginFiles();
  private final Map<SourceText, Integer> ranks = new HashMap<>();
  private final Map<String, List<Written>> byKey = new HashMap<>();
  private final Map<FileSpan, List<Expression>> itemsByLine = new HashMap<>();
  private final Map<FileSpan, List<Written>> scalarsByLine = new HashMap<>();
  private final Set<String> topKeys = new HashSet<>();

  /** That of {@code Limits.defaults()}. */
  static Budget defaultBudget() {
    return new Budget(256, 1_000_000, 1 << 20);
  }

  Places of(ConfigObject root) {
    readFiles(root, 1, defaultBudget());
    for (Outline outline : files.all()) {
      ranks.putIfAbsent(outline.file, ranks.size());
      index(outline, new Expression(outline.root), List.of());
    }
    return places(root, List.of(), null);
  }

  /** An origin's line, or else its own words. */
  SourceInfo lineOf(@Nullable ConfigOrigin origin) {
    Optional<Outline> file = origin == null ? Optional.empty() : files.of(origin);
    return origin != null && file.isPresent() && origin.lineNumber() > 0
        ? file.get().line(origin.lineNumber())
        : HoconMessages.described(origin);
  }

  private void readFiles(ConfigValue value, int depth, Budget budget) {
    files.of(value.origin());
    SourceInfo whole = new Provenance(Provenance.Kind.CODE, "Config");
    budget.count(whole);
    Collection<ConfigValue> children =
        value instanceof ConfigObject object
            ? new TreeMap<>(object).values()
            : value instanceof ConfigList list ? list : List.of();
    for (ConfigValue child : children) {
      budget.checkDepth(depth, whole);
      readFiles(child, depth + 1, budget);
    }
  }

  private void index(Outline outline, Expression value, List<String> path) {
    for (Piece piece : value.pieces) {
      if (piece instanceof Items list) {
        for (Expression item : list.items()) {
          FileSpan line = outline.line(Outline.lineOf(item.place));
          itemsByLine.computeIfAbsent(line, unused -> new ArrayList<>()).add(item);
          index(outline, item, path);
        }
      } else if (piece instanceof Block block) {
        for (Member member : block.members()) {
          if (member instanceof Field field) {
            List<String> longer = Outline.join(path, List.of(field.key()));
            topKeys.add(longer.get(0));
            Written written = new Written(longer, field);
            byKey.computeIfAbsent(field.key(), unused -> new ArrayList<>()).add(written);
            // Text alone can be parsed again without reaching an include.
            if (!outline.file.name().endsWith(".properties")
                && field.value().pieces.stream().allMatch(Outline.Text.class::isInstance)) {
              FileSpan line = outline.line(Outline.lineOf(field.value().place));
              scalarsByLine.computeIfAbsent(line, unused -> new ArrayList<>()).add(written);
            }
            index(outline, field.value(), longer);
          }
        }
      }
    }
  }

  private Places places(ConfigValue value, List<String> path, @Nullable Expression written) {
    Places own = placeOf(value, path, written);
    if (value instanceof ConfigList list) {
      List<Places> items = new ArrayList<>();
      Map<SourceInfo, Iterator<Expression>> onLines = new HashMap<>();
      for (ConfigValue item : list) {
        Iterator<Expression> onLine =
            onLines.computeIfAbsent(lineOf(item.origin()), line -> itemsOn(line, written));
        items.add(places(item, path, onLine.hasNext() ? onLine.next() : null));
      }
      return new Places(own.place(), Map.of(), items, Set.of());
    }
    if (!(value instanceof ConfigObject object)) {
      return own;
    }
    Map<String, Places.Key> keys = new TreeMap<>();
    for (Map.Entry<String, ConfigValue> entry : object.entrySet()) {
      List<String> longer = Outline.join(path, List.of(entry.getKey()));
      Field field = fieldOf(entry.getValue(), longer, written);
      Places child = places(entry.getValue(), longer, field == null ? null : field.value());
      keys.put(
          entry.getKey(),
          new Places.Key(field == null ? child.place() : field.place(), child, false));
    }
    Map<String, Places.Key> ordered = new LinkedHashMap<>();
    keys.entrySet().stream()
        .sorted(Comparator.comparingLong(key -> position(key.getValue().place())))
        .forEach(key -> ordered.put(key.getKey(), key.getValue()));
    return new Places(own.place(), ordered, List.of(), Set.of());
  }

  /** A line may hold the items of several lists. */
  private Iterator<Expression> itemsOn(SourceInfo line, @Nullable Expression list) {
    Set<Expression> own =
        list == null
            ? Set.of()
            : list.pieces.stream()
                .flatMap(piece -> piece instanceof Items in ? in.items().stream() : Stream.empty())
                .collect(Collectors.toSet());
    return itemsByLine.getOrDefault(line, List.of()).stream()
        .filter(item -> own.contains(item) && item.references().isEmpty())
        .iterator();
  }

  private Places placeOf(ConfigValue value, List<String> path, @Nullable Expression written) {
    if (value.origin().description().equals("system properties")) {
      return new Places(new Provenance(Provenance.Kind.SYSTEM_PROPERTY, String.join(".", path)));
    } else if (written == null) {
      return copied(value, lineOf(value.origin()));
    }
    List<Provenance> ingredients = new ArrayList<>();
    for (Reference reference : written.references()) {
      boolean key = topKeys.contains(reference.path().get(0));
      ingredients.add(
          new Provenance(
              key ? Provenance.Kind.CODE : Provenance.Kind.ENVIRONMENT, reference.name()));
    }
    return Places.built(
        written.place,
        ingredients,
        ingredients.stream().map(Provenance::name).collect(Collectors.toSet()));
  }

  /** A substitution's copy has the origin of its original, which may be a secret. */
  private Places copied(ConfigValue value, SourceInfo line) {
    List<Written> originals =
        scalarsByLine.getOrDefault(line, List.of()).stream()
            .filter(one -> spells(one.field().value().place.text(), value))
            .toList();
    Set<String> names =
        originals.stream().map(one -> String.join(".", one.path())).collect(Collectors.toSet());
    return originals.isEmpty()
        ? new Places(line)
        : Places.built(originals.get(0).field().value().place, List.of(), names);
  }

  private static boolean spells(String written, ConfigValue value) {
    try {
      return value.equals(ConfigFactory.parseString("v = " + written).root().get("v"));
    } catch (com.typesafe.config.ConfigException editedSince) {
      return false;
    }
  }

  /** Of the fields that can have given a value, the last of those whose path agrees furthest. */
  private @Nullable Field fieldOf(
      ConfigValue value, List<String> path, @Nullable Expression parent) {
    ConfigOrigin origin = value.origin();
    Outline file = files.of(origin).orElse(null);
    boolean merged = origin.description().matches("(?s)merge of .*|env var.*|.*: \\d+-\\d+");
    Field best = null;
    int bestScore = 0;
    for (Written written : byKey.getOrDefault(path.get(path.size() - 1), List.of())) {
      Field field = written.field();
      int agreed = agreed(path, written.path());
      boolean samePath = agreed == Math.min(path.size(), written.path().size());
      boolean built = merged && samePath && !field.value().references().isEmpty();
      boolean here = file != null && holds(field, file, origin.lineNumber());
      int score = built || here ? 4 * agreed + (built ? 2 : 0) + (isIn(field, parent) ? 1 : 0) : -1;
      if (score >= bestScore) {
        best = field;
        bestScore = score;
      }
    }
    return best;
  }

  /** Values in a properties file have no line. */
  private static boolean holds(Field field, Outline file, int line) {
    FileSpan value = field.value().place;
    return value.source().equals(file.file)
        && (line < 0
            || (Outline.lineOf(field.place()) <= line && line <= file.file.line(value.end())));
  }

  private static boolean isIn(Field field, @Nullable Expression parent) {
    return parent != null
        && parent.place.start() <= field.place().start()
        && field.place().end() <= parent.place.end();
  }

  private static int agreed(List<String> one, List<String> other) {
    int steps = 0;
    while (steps < Math.min(one.size(), other.size())
        && one.get(one.size() - 1 - steps).equals(other.get(other.size() - 1 - steps))) {
      steps++;
    }
    return steps;
  }

  private long position(SourceInfo place) {
    return place.spans().stream()
        .mapToLong(span -> (long) ranks.getOrDefault(span.source(), 0) << 32 | span.start())
        .findFirst()
        .orElse(Long.MAX_VALUE);
  }
}
