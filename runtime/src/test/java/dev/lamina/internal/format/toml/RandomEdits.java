package dev.lamina.internal.format.toml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.TomlDocument;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** Makes one random edit, and holds the result to the same edit on plain maps and lists. */
public final class RandomEdits {
  private static final List<String> TEXTS =
      List.of(
          "", "new", "a.b", "<<", "it's", "\"\\", "x\ny\r\t\0\177", "# ] }", "é😀\u2028", "'''");

  private RandomEdits() {}

  /** Returns the edited text. The document must have no named {@code <<} source. */
  public static String editAndCheck(String text, Random random) {
    MapNode root = TomlTrees.read(text);
    Object expected = TomlTrees.plain(root);
    List<Object> path = new ArrayList<>();
    Node old = descend(root, path, random);
    TomlDocument document = TomlDocument.parse("app.toml", text);
    if (!path.isEmpty() && random.nextInt(3) == 0) {
      String edited = document.remove(spell(path)).text();
      Object actual = TomlTrees.plain(TomlTrees.read(edited));
      remove(expected, path);
      // A table or array that only the removed lines defined goes with them.
      for (int n = path.size() - 1; n > 0 && !expected.equals(actual); n--) {
        if (List.of(Map.of(), List.of()).contains(get(expected, path.subList(0, n)))) {
          remove(expected, path.subList(0, n));
        }
      }
      assertThat(actual).as("remove %s from%n%s", path, text).isEqualTo(expected);
      assertThat(isSubsequence(edited, text)).as("remove %s from%n%s", path, text).isTrue();
      return edited;
    }
    boolean adds = path.isEmpty() || (!(old instanceof ScalarNode) && random.nextBoolean());
    if (adds) {
      path.add(
          old instanceof ListNode list ? list.items().size() : "+" + text.length() + pick(random));
      if (random.nextInt(3) == 0) {
        path.add(pick(random));
      }
    }
    // An array of [[headers]] takes only tables.
    boolean isItem = path.get(path.size() - 1) instanceof Integer && !(old instanceof ScalarNode);
    Object value = isItem ? Map.of(pick(random), value(random)) : value(random);
    String edited = document.set(spell(path), value).text();
    put(expected, path, value);
    String edit = "set " + path + " in\n" + text + "\nto give\n" + edited;
    assertThat(TomlTrees.plain(TomlTrees.read(edited))).as(edit).isEqualTo(expected);
    if (adds) {
      assertThat(isSubsequence(text, edited)).as(edit).isTrue();
    } else if (old instanceof ScalarNode) {
      assertThat(edited)
          .startsWith(text.substring(0, old.start()))
          .endsWith(text.substring(old.end()));
    }
    return edited;
  }

  private static Node descend(Node node, List<Object> path, Random random) {
    if (random.nextInt(5) == 0) {
      return node;
    } else if (node instanceof MapNode map && !map.entries().isEmpty()) {
      Entry entry = map.entries().get(random.nextInt(map.entries().size()));
      path.add(entry.key());
      return descend(entry.value(), path, random);
    } else if (node instanceof ListNode list && !list.items().isEmpty()) {
      int index = random.nextInt(list.items().size());
      path.add(index);
      return descend(list.items().get(index), path, random);
    }
    return node;
  }

  private static String pick(Random random) {
    return TEXTS.get(random.nextInt(TEXTS.size()));
  }

  private static Object value(Random random) {
    return switch (random.nextInt(5)) {
      case 0 -> List.of(value(random), pick(random));
      case 1 -> Map.of(pick(random), value(random));
      default -> pick(random);
    };
  }

  private static String spell(List<Object> path) {
    return path.stream()
        .map(step -> step instanceof String key ? "." + Escapes.json(key) : "[" + step + "]")
        .collect(Collectors.joining())
        .substring(1);
  }

  private static Object get(Object root, List<Object> path) {
    Object value = root;
    for (Object step : path) {
      value =
          value instanceof List<?> list ? list.get((Integer) step) : ((Map<?, ?>) value).get(step);
    }
    return value;
  }

  private static void remove(Object root, List<Object> path) {
    Object holder = get(root, path.subList(0, path.size() - 1));
    Object step = path.get(path.size() - 1);
    if (holder instanceof List<?> list) {
      list.remove((int) step);
    } else {
      ((Map<?, ?>) holder).remove(step);
    }
  }

  @SuppressWarnings("unchecked")
  private static Object put(Object holder, List<Object> path, Object value) {
    if (path.isEmpty()) {
      return value;
    }
    List<Object> rest = path.subList(1, path.size());
    if (path.get(0) instanceof Integer index) {
      List<Object> list = (List<Object>) holder;
      list.add(index, put(index < list.size() ? list.remove((int) index) : null, rest, value));
      return list;
    }
    Map<Object, Object> map = holder == null ? new HashMap<>() : (Map<Object, Object>) holder;
    map.put(path.get(0), put(map.get(path.get(0)), rest, value));
    return map;
  }

  private static boolean isSubsequence(String part, String whole) {
    int matched = 0;
    for (int i = 0; i < whole.length() && matched < part.length(); i++) {
      matched += whole.charAt(i) == part.charAt(matched) ? 1 : 0;
    }
    return matched == part.length();
  }
}
