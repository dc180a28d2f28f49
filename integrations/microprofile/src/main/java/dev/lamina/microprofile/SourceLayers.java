package dev.lamina.microprofile;

import dev.lamina.Layer;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.spi.LayerWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Reads one source, as a layer for its plain keys and one for each active profile. */
final class SourceLayers {
  /** One key of the source. The {@code Config} knows it by the name that is "asked". */
  private record Property(
      Profiles.Key key, String written, String asked, String text, Values.Standing standing) {}

  private final ConfigSource source;
  private final Profiles profiles;
  private final Values values;
  private final Places places;

  SourceLayers(ConfigSource source, Profiles profiles, Values values) {
    this.source = source;
    this.profiles = profiles;
    this.values = values;
    this.places = new Places(source.getName());
  }

  /** Lowest first. */
  List<Layer> read() {
    Map<Integer, Map<String, Property>> ranks = new TreeMap<>();
    for (Property property : thatCount(properties())) {
      ranks
          .computeIfAbsent(property.key.rank(), rank -> new LinkedHashMap<>())
          .merge(property.key.name(), property, SourceLayers::ofFewerProfiles);
    }
    List<Layer> layers = new ArrayList<>();
    for (Map<String, Property> rank : ranks.values()) {
      String profile = rank.values().iterator().next().key.profile();
      String name = places.sourceName() + (profile.isEmpty() ? "" : " (%" + profile + ")");
      layers.add(Layer.write(name, out -> rank.values().forEach(property -> write(property, out))));
    }
    return layers;
  }

  /** SmallRye may pass over a profile's key for a plain one, and the layers must agree with it. */
  private static List<Property> thatCount(List<Property> all) {
    Map<String, Integer> winners = new HashMap<>();
    all.stream()
        .filter(each -> each.standing == Values.Standing.WINS)
        .forEach(each -> winners.merge(each.asked, each.key.rank(), Math::max));
    return all.stream()
        .filter(each -> each.standing != Values.Standing.IGNORED)
        .filter(each -> each.key.rank() <= winners.getOrDefault(each.asked, Integer.MAX_VALUE))
        .toList();
  }

  private static Property ofFewerProfiles(Property one, Property other) {
    return other.written.split(",", -1).length < one.written.split(",", -1).length ? other : one;
  }

  private List<Property> properties() {
    List<Property> properties = new ArrayList<>();
    try {
      for (List<String> spellings : names()) {
        String name = spellings.get(0);
        boolean variable = places.holdsVariables() && name.indexOf('.') < 0;
        Profiles.Key key = variable ? profiles.splitVariable(name) : profiles.split(name);
        String text = key == null ? null : source.getValue(name);
        // An empty variable such as MAIL must not unset the section that shares its name.
        if (key != null && text != null && !(variable && text.isEmpty() && name.indexOf('_') < 0)) {
          Profiles.Key dotted = spellings.size() > 1 ? profiles.split(spellings.get(1)) : key;
          String asked =
              variable ? values.withDashes((dotted == null ? key : dotted).name()) : key.name();
          properties.add(
              new Property(key, name, asked, text, values.standing(asked, text, source)));
        }
      }
    } catch (RuntimeException e) {
      throw new ConfigException(MicroProfileMessages.failed(source.getName(), e));
    }
    properties.sort(Comparator.comparingInt(property -> places.offset(property.written)));
    return properties;
  }

  /**
   * Each property's spellings, its own first. SmallRye lists {@code APP_PORT} as {@code app.port}
   * too.
   */
  private Collection<List<String>> names() {
    Map<String, List<String>> spellings = new LinkedHashMap<>();
    Comparator<String> ownFirst = Comparator.comparing(name -> !name.matches("\\w+"));
    for (String name :
        source.getPropertyNames().stream()
            .sorted(ownFirst.thenComparing(Comparator.naturalOrder()))
            .toList()) {
      String shared =
          places.holdsVariables()
              ? name.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT)
              : name;
      spellings.computeIfAbsent(shared, key -> new ArrayList<>()).add(name);
    }
    return spellings.values();
  }

  private void write(Property property, LayerWriter out) {
    out.relaxed(property.key.name(), places.ofKey(property.written));
    values.write(
        property.asked, property.text, property.standing, places.ofValue(property.written), out);
  }
}
