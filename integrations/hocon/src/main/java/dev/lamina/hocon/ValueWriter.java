package dev.lamina.hocon;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import dev.lamina.hocon.Definitions.Definition;
import dev.lamina.hocon.Definitions.Reference;
import dev.lamina.hocon.Definitions.Slot;
import dev.lamina.hocon.Locator.Place;
import dev.lamina.source.SourceInfo;
import dev.lamina.spi.LayerWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes Lightbend Config's resolved values into a layer, in the order and at the places written.
 */
final class ValueWriter {
  /** A value, with the slots that define it before substitutions are resolved. */
  private record Found(ConfigValue value, List<String> path, Collection<Slot> slots, Place place) {}

  private final LayerWriter out;
  private final Locator.Files files;
  private final Locator locator;
  private final Definitions definitions;
  private final Variables variables;

  ValueWriter(LayerWriter out, Locator.Files files, Definitions definitions, Variables variables) {
    this.out = out;
    this.files = files;
    this.locator = new Locator(files);
    this.definitions = definitions;
    this.variables = variables;
  }

  void write(ConfigObject root) {
    out.dialect(HoconUnits.DIALECT);
    Place start = new Place(files.describe(root.origin(), List.of()), null);
    entries(new Found(root, List.of(), List.of(definitions.root), start));
  }

  private void entries(Found object) {
    Set<Slot> sources = definitions.withSources(object.slots);
    List<Found> entries = new ArrayList<>();
    new TreeMap<>((ConfigObject) object.value)
        .forEach(
            (key, value) -> {
              List<String> path = Stream.concat(object.path.stream(), Stream.of(key)).toList();
              entries.add(find(value, path, key, Definitions.under(sources, key), object.place));
            });
    entries.sort(Comparator.comparing(entry -> locator.position(entry.place), Arrays::compare));
    for (Found entry : entries) {
      String key = entry.path.get(entry.path.size() - 1);
      // What the file only adds to lies in lower layers, whatever the schema would do with them.
      boolean appends =
          entry.value instanceof ConfigList
              && !key.contains("!")
              && !entry.slots.isEmpty()
              && entry.slots.stream().allMatch(definitions::onlyAppends);
      out.key(appends ? key + "!concat" : key, entry.place.key());
      write(entry);
    }
  }

  private void items(Found list) {
    ConfigList values = (ConfigList) list.value;
    Set<Slot> sources = definitions.withSources(list.slots);
    List<Slot> all = sources.stream().flatMap(slot -> slot.items.stream()).toList();
    List<Slot> given = all.stream().filter(slot -> winner(List.of(slot)) != null).toList();
    // Once lists are joined, an item is known only by its line, or as some substitution's result.
    Map<Line, List<Slot>> byLine = new HashMap<>();
    for (Slot slot : given) {
      byLine.computeIfAbsent(slot.definitions.get(0).line, line -> new ArrayList<>()).add(slot);
    }
    List<Slot> substituted =
        given.stream().filter(slot -> !slot.definitions.get(0).references.isEmpty()).toList();
    boolean inStep = sources.size() == 1 && given.size() == values.size();
    Place previous = list.place;
    for (int i = 0; i < values.size(); i++) {
      ConfigValue value = values.get(i);
      List<Slot> slots =
          inStep
              ? List.of(given.get(i))
              : files.lineOf(value.origin()).map(byLine::get).orElse(substituted);
      Found item = find(value, list.path, null, slots, previous);
      write(item);
      previous = item.place;
    }
  }

  private Found find(
      ConfigValue value,
      List<String> path,
      @Nullable String key,
      Collection<Slot> slots,
      Place previous) {
    Definition winner = winner(slots);
    Definition shown =
        winner != null && Locator.opens(value) ? winner.slot.definitions.get(0) : winner;
    Line substitution = shown == null || shown.references.isEmpty() ? null : shown.line;
    return new Found(value, path, slots, locator.find(value, path, key, substitution, previous));
  }

  /** The highest definition that is more than substitutions which find nothing. */
  private @Nullable Definition winner(Collection<Slot> slots) {
    for (Slot slot : slots) {
      for (int i = slot.definitions.size() - 1; i >= 0; i--) {
        Definition definition = slot.definitions.get(i);
        if (definition.literals > 0 || definition.references.stream().anyMatch(this::findsValue)) {
          return definition;
        }
      }
    }
    return null;
  }

  private boolean findsValue(Reference reference) {
    return definitions.findsValue(reference, variables);
  }

  private void write(Found found) {
    SourceInfo place = found.place.value();
    switch (found.value.valueType()) {
      case OBJECT -> {
        out.beginMap(place);
        entries(found);
        out.end();
      }
      case LIST -> {
        out.beginList(place);
        items(found);
        out.end();
      }
      case NUMBER -> out.number(textOf(found.value), place);
      case BOOLEAN -> out.bool((Boolean) found.value.unwrapped(), place);
      case STRING -> out.expanded(textOf(found.value), namesIn(found), place);
      case NULL -> out.unset(place);
    }
  }

  /** The keys and variables that went into a value, however indirectly. */
  private List<String> namesIn(Found found) {
    Stream<String> followed =
        definitions.withSources(found.slots).stream()
            .flatMap(slot -> slot.definitions.stream())
            .flatMap(definition -> definition.references.stream())
            .filter(this::findsValue)
            .map(Reference::name);
    return Stream.concat(found.place.names().stream(), followed).toList();
  }

  /** A getter of strings is the only way to a number's own text. */
  static String textOf(ConfigValue single) {
    return single.unwrapped() instanceof String text ? text : single.atKey("v").getString("v");
  }
}
