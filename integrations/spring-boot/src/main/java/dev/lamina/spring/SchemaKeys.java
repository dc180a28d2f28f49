package dev.lamina.spring;

import dev.lamina.ConfigValue;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds which of a schema's keys a property source has, if it cannot list its own. It follows the
 * JSON Schema that the processor left beside the binder.
 */
final class SchemaKeys {
  private record Entered(String reference, String path) {}

  /** A source that answers to any name would give lists and nesting no end. */
  private static final int MAX_ITEMS = 1000;

  private static final int MAX_DEPTH = 16;
  private static final List<String> TAGS = List.of("", "!prefer", "!concat", "!remove");

  private final ConfigValue root;
  private final Predicate<String> source;
  private final Set<String> found = new LinkedHashSet<>();
  private final Deque<Entered> entered = new ArrayDeque<>();

  private SchemaKeys(ConfigValue root, Predicate<String> source) {
    this.root = root;
    this.source = source;
  }

  /** The names for which the source has a value. A map's keys cannot be guessed. */
  static Set<String> in(Predicate<String> source, Schema schema) {
    String name = "META-INF/lamina/" + schema.type().getCanonicalName() + ".schema.json";
    try (InputStream in = schema.type().getResourceAsStream("/" + name)) {
      if (in == null) {
        throw SpringMessages.noKeys(name);
      }
      String json = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      SchemaKeys keys =
          new SchemaKeys(Layers.of(Layer.parse(name, json, Format.JSON)).root(), source);
      keys.inside(keys.root, "");
      return keys.found;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns whether the source has anything at or under the path. */
  private boolean at(ConfigValue node, String path) {
    boolean here = source.test(path);
    if (here) {
      found.add(path);
    }
    boolean below = inside(node, path);
    return here || below;
  }

  private boolean inside(ConfigValue node, String path) {
    boolean any = node.get("$ref").exists() && follow(node.get("$ref").asString(), path);
    for (String choice : List.of("anyOf", "allOf", "oneOf")) {
      for (ConfigValue option : node.get(choice).items()) {
        any |= inside(option, path);
      }
    }
    for (String key : node.get("properties").keys()) {
      ConfigValue field = node.get("properties").get(key);
      for (String tag : field.get("items").exists() ? TAGS : List.of("")) {
        any |= !key.equals("$schema") && at(field, (path.isEmpty() ? key : path + "." + key) + tag);
      }
    }
    ConfigValue item = node.get("items");
    for (int i = 0; item.exists() && i < MAX_ITEMS && at(item, path + "[" + i + "]"); i++) {
      any = true;
    }
    return any;
  }

  /** A section that holds itself is entered again only while the source has something there. */
  private boolean follow(String reference, String path) {
    for (Entered outer : entered) {
      if (outer.reference.equals(reference)
          && found.stream().noneMatch(key -> key.startsWith(outer.path))) {
        return false;
      }
    }
    ConfigValue target = root;
    for (String step : reference.substring(1).split("/", -1)) {
      target = step.isEmpty() ? target : target.get(step);
    }
    entered.push(new Entered(reference, path));
    boolean any = entered.size() < MAX_DEPTH && inside(target, path);
    entered.pop();
    return any;
  }
}
