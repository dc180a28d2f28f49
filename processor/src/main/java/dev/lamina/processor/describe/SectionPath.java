package dev.lamina.processor.describe;

import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.model.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A path at which a section stands.
 *
 * @param path such as {@code databases.<key>}; for the root, its prefix
 * @param variable the start of its keys' environment names
 * @param sameAs an earlier path with the same keys, if they are not listed again here
 * @param defaults the path of the section that gives this one its entry defaults, if any does
 */
record SectionPath(
    Setting setting,
    String path,
    String variable,
    @Nullable String sameAs,
    @Nullable String defaults) {
  static final String APP_PREFIX = "<PREFIX>";

  /** Sections that share sections have exponentially many paths, so the listing must stop. */
  private static final int MAX_REPEATS = 8;

  /** Every place in a schema, each before those under it. */
  static List<SectionPath> all(Schema schema) {
    Walk walk = new Walk(schema);
    SectionPath root = new SectionPath(Setting.root(schema), "", APP_PREFIX, null, null);
    for (String key : schema.prefix().keys()) {
      root = new SectionPath(root.setting, root.pathOf(key), root.variableOf(key), null, null);
    }
    walk.visit(root);
    return walk.places;
  }

  String pathOf(String key) {
    return append(path, key);
  }

  private static String append(String path, String key) {
    String segment = key.contains(".") ? '"' + key + '"' : key;
    return path.isEmpty() ? segment : path + "." + segment;
  }

  String variableOf(String key) {
    return variable + "_" + KeyNames.environment(key);
  }

  private SectionPath descend(Property property, Setting below) {
    StringBuilder innerPath = new StringBuilder(pathOf(property.key()));
    StringBuilder innerVariable = new StringBuilder(variableOf(property.key()));
    for (ValueType type = property.type(); !type.hasKeys(); type = type.inner()) {
      if (!type.isWrapper()) {
        innerPath.append(type.isSequence() ? "[<n>]" : ".<key>");
        innerVariable.append(type.isSequence() ? "_<N>" : "_<KEY>");
      }
    }
    return new SectionPath(
        below, innerPath.toString(), innerVariable.toString(), null, defaultsBelow(property));
  }

  private @Nullable String defaultsBelow(Property property) {
    String entry = property.policy().entryDefaults();
    if (entry != null) {
      return append(pathOf(property.key()), entry);
    }
    return defaults != null && property.type().unwrapped().hasKeys()
        ? append(defaults, property.key())
        : null;
  }

  private static final class Walk {
    private final Schema schema;
    private final List<SectionPath> places = new ArrayList<>();
    private final Map<Setting, SectionPath> above = new HashMap<>();
    private final Map<Setting, List<SectionPath>> seen = new HashMap<>();

    Walk(Schema schema) {
      this.schema = schema;
    }

    void visit(SectionPath place) {
      List<SectionPath> earlier = seen.computeIfAbsent(place.setting, setting -> new ArrayList<>());
      SectionPath model =
          above.getOrDefault(place.setting, earlier.size() >= MAX_REPEATS ? earlier.get(0) : null);
      earlier.add(place);
      if (model != null) {
        places.add(new SectionPath(place.setting, place.path, place.variable, model.path, null));
        return;
      }
      places.add(place);
      above.put(place.setting, place);
      for (Property property : place.setting.keys(schema)) {
        for (Setting below : place.setting.below(schema, property)) {
          visit(place.descend(property, below));
        }
      }
      above.remove(place.setting);
    }
  }
}
