package dev.lamina.tests.laws;

import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A random list of tagged YAML layers, with a naive eager merge to hold the resolver to. */
final class RandomStack {
  /** A value as written: null, a String, a List or a Map of these. */
  record Written(String tag, Object value) {}

  private static final List<String> WORDS = List.of("x", "y", "😀 z", "é");

  private final List<Layer> layers = new ArrayList<>();
  private final List<Written> trees = new ArrayList<>();
  private final Random random;

  RandomStack(long seed) {
    random = new Random(seed);
    for (int i = random.nextInt(5); i >= 0; i--) {
      Written tree = new Written("", map(3));
      StringBuilder text = new StringBuilder("# 😀\n");
      block(tree, "", text);
      trees.add(tree);
      layers.add(
          Layer.parse(
              "layer" + layers.size(),
              text.toString().replace("\n", random.nextBoolean() ? "\r\n" : "\n"),
              Format.YAML));
    }
  }

  Layers all() {
    return Layers.of(layers.toArray(Layer[]::new));
  }

  /** The same list, with a random run replaced by its flattening. */
  Layers partlyFlattened() {
    int from = random.nextInt(layers.size());
    int to = from + 1 + random.nextInt(layers.size() - from);
    List<Layer> result = new ArrayList<>(layers.subList(0, from));
    result.add(Layers.of(layers.subList(from, to).toArray(Layer[]::new)).flatten());
    result.addAll(layers.subList(to, layers.size()));
    return Layers.of(result.toArray(Layer[]::new));
  }

  Object eagerlyMerged() {
    Object merged = null;
    for (Written tree : trees) {
      merged = merge(merged, tree);
    }
    return merged;
  }

  private static Object merge(Object lower, Written higher) {
    Object below = higher.tag().startsWith("!prefer") ? null : lower;
    if (higher.value() instanceof List<?> items) {
      List<Object> list = below instanceof List<?> kept ? new ArrayList<>(kept) : new ArrayList<>();
      items.forEach(item -> list.add(merge(null, (Written) item)));
      return list;
    }
    if (higher.value() instanceof Map<?, ?> entries) {
      Map<Object, Object> map =
          below instanceof Map<?, ?> kept ? new LinkedHashMap<>(kept) : new LinkedHashMap<>();
      entries.forEach((key, value) -> map.put(key, merge(map.get(key), (Written) value)));
      return map;
    }
    return higher.value();
  }

  private Map<String, Written> map(int depth) {
    Map<String, Written> map = new LinkedHashMap<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      map.put(pick(List.of("a", "b", "😀")), new Written(tag(), any(depth - 1)));
    }
    return map;
  }

  private Object any(int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 6)) {
      case 0 -> random.nextBoolean() ? null : pick(WORDS);
      case 1 -> pick(WORDS);
      case 2, 3 -> list(() -> any(depth - 1));
      default -> map(depth);
    };
  }

  private List<Written> list(Supplier<Object> item) {
    return Stream.generate(() -> new Written("", item.get())).limit(random.nextInt(3)).toList();
  }

  private String tag() {
    return pick(List.of("", "", "", "", "", "!prefer ", "!concat ", "!prefer,md "));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void block(Written map, String indent, StringBuilder out) {
    ((Map<?, ?>) map.value())
        .forEach(
            (key, each) -> {
              Written value = (Written) each;
              if (value.value() instanceof Map<?, ?> inner
                  && !inner.isEmpty()
                  && random.nextBoolean()) {
                block(value, indent + "  ", out.append(indent + key + ": " + value.tag() + "\n"));
              } else {
                out.append(indent + key + ": " + flow(value) + "\n");
              }
            });
  }

  private String flow(Written written) {
    if (written.value() instanceof List<?> items) {
      return written.tag()
          + items.stream()
              .map(item -> flow((Written) item))
              .collect(Collectors.joining(", ", "[", "]"));
    }
    if (written.value() instanceof Map<?, ?> map) {
      return written.tag()
          + map.entrySet().stream()
              .map(entry -> entry.getKey() + ": " + flow((Written) entry.getValue()))
              .collect(Collectors.joining(", ", "{", "}"));
    }
    if (written.value() == null) {
      return written.tag().replace(",md", "") + "null";
    }
    return written.tag() + (written.value().equals("y") ? "\"y\"" : written.value());
  }
}
