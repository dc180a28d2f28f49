package dev.lamina.microprofile;

import dev.lamina.Layer;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.spi.LayerWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Reads one source, as a layer for its plain keys and one for each active profile. */
final class SourceLayers {
  private record Property(Profiles.Key key, String written, String text) {}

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
    for (Property property : properties()) {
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

  private static Property ofFewerProfiles(Property one, Property other) {
    return other.written.split(",", -1).length < one.written.split(",", -1).length ? other : one;
  }

  private List<Property> properties() {
    List<Property> properties = new ArrayList<>();
    try {
      for (String name : names()) {
        boolean variable = places.holdsVariables() && name.indexOf('.') < 0;
        Profiles.Key key = variable ? profiles.splitVariable(name) : profiles.split(name);
        String text = key == null ? null : source.getValue(name);
        // An empty variable such as MAIL must not unset the section that shares its name.
        if (key != null && text != null && !(variable && text.isEmpty() && name.indexOf('_') < 0)) {
          properties.add(new Property(key, name, text));
        }
      }
    } catch (RuntimeException e) {
      throw new ConfigException(MicroProfileMessages.failed(source.getName(), e));
    }
    properties.sort(Comparator.comparingInt(property -> places.offset(property.written)));
    return properties;
  }

  /** SmallRye lists each variable twice: {@code APP_PORT}, and then {@code app.port}. */
  private Collection<String> names() {
    Set<String> names = new TreeSet<>(source.getPropertyNames());
    if (!places.holdsVariables()) {
      return names;
    }
    Map<String, String> once = new LinkedHashMap<>();
    for (String name : names) {
      once.merge(
          name.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT),
          name,
          (one, other) -> other.matches("\\w+") && !one.matches("\\w+") ? other : one);
    }
    return once.values();
  }

  private void write(Property property, LayerWriter out) {
    String name = property.key.name();
    Values.Standing standing = values.standing(name, property.text, source);
    if (standing != Values.Standing.IGNORED) {
      out.relaxed(name, places.ofKey(property.written));
      values.write(name, property.text, standing, places.ofValue(property.written), out);
    }
  }
}
