package dev.lamina.benchmarks.contenders;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Maps, lists and strings straight from snakeyaml-engine's events, with no origins and no checks.
 */
@SuppressWarnings("unchecked") // A bare tree has no types.
final class BareTree {
  private static final LoadSettings SETTINGS =
      LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();

  private BareTree() {}

  static Map<String, Object> parse(String yaml) {
    ParserImpl parser =
        new ParserImpl(SETTINGS, new StreamReader(SETTINGS, new StringReader(yaml)));
    parser.next();
    parser.next();
    return (Map<String, Object>) value(parser, parser.next());
  }

  private static Object value(ParserImpl parser, Event event) {
    if (event instanceof ScalarEvent scalar) {
      return scalar.getValue();
    }
    if (event.getEventId() == Event.ID.SequenceStart) {
      List<Object> list = new ArrayList<>();
      for (Event item = parser.next();
          item.getEventId() != Event.ID.SequenceEnd;
          item = parser.next()) {
        list.add(value(parser, item));
      }
      return list;
    }
    Map<String, Object> map = new LinkedHashMap<>();
    while (parser.next() instanceof ScalarEvent key) {
      map.put(key.getValue(), value(parser, parser.next()));
    }
    return map;
  }

  /** Copies only the maps that both have. */
  static Map<String, Object> merge(Map<String, Object> lower, Map<String, Object> higher) {
    Map<String, Object> merged = new LinkedHashMap<>(lower);
    for (Map.Entry<String, Object> entry : higher.entrySet()) {
      boolean maps = entry.getValue() instanceof Map && lower.get(entry.getKey()) instanceof Map;
      merged.put(
          entry.getKey(),
          maps ? merge(map(lower, entry.getKey()), map(higher, entry.getKey())) : entry.getValue());
    }
    return merged;
  }

  static Map<String, Object> map(Map<String, Object> in, String key) {
    return (Map<String, Object>) Objects.requireNonNull(in.get(key));
  }

  static List<String> list(Map<String, Object> in, String key) {
    return (List<String>) Objects.requireNonNull(in.get(key));
  }

  static String text(Map<String, Object> in, String key) {
    return (String) Objects.requireNonNull(in.get(key));
  }

  static int whole(Map<String, Object> in, String key) {
    return Integer.parseInt(text(in, key));
  }

  static double real(Map<String, Object> in, String key) {
    return Double.parseDouble(text(in, key));
  }

  static boolean flag(Map<String, Object> in, String key) {
    return Boolean.parseBoolean(text(in, key));
  }
}
