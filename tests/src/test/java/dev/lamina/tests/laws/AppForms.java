package dev.lamina.tests.laws;

import static dev.lamina.tests.laws.Form.either;
import static dev.lamina.tests.laws.Form.key;
import static dev.lamina.tests.laws.Form.list;
import static dev.lamina.tests.laws.Form.map;
import static dev.lamina.tests.laws.Form.required;
import static dev.lamina.tests.laws.Form.section;
import static dev.lamina.tests.laws.Form.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How layers write each key of {@link App}. Few values, so that they meet and repeat. */
final class AppForms {
  static final Map<String, String> VARIABLES = Map.of("WORD", "w", "TWO", "2", "BOTH", "x,v");

  private static final Form WORD =
      text("x", "y", "é z")
          .orPlaceholder(
              "${WORD}",
              "${title}",
              "${server.host}",
              "${labels.a:-x}",
              "${BOTH}",
              "${hosts[0]:-y}");
  private static final Form NUMBER =
      text("1", "2", "02", "3")
          .orSeldom(text("7", "9", "many"))
          .orPlaceholder(
              "${TWO}",
              "${pool.size}",
              "${workers}",
              "${balance:-1}",
              "${ports[0]:-1}",
              "${store.size:-3}");
  private static final Form FLAG = text("true", "false", "on").orPlaceholder("${debug}");
  private static final Form WORDS = list(WORD);
  private static final Form NAME = text("x", "y", "none").orPlaceholder("${title:-none}");

  private static final Form TLS = section(key("enabled", FLAG), key("port", NUMBER));
  private static final Form SERVER =
      section(
          key("host", WORD),
          key("max-threads", NUMBER),
          key("address", WORD),
          key("aliases", WORDS),
          key("tls", TLS));
  private static final Form POOL =
      section(key("size", NUMBER), key("tags", WORDS), key("tls", TLS));
  private static final Form PLUGIN =
      either(WORD, section(required("name", WORD), key("level", NUMBER), key("flags", WORDS)));
  private static final Form RULE = either(NAME, section(key("value", NAME), key("reason", WORD)));
  private static final Form STORE =
      either(
          section(
              required("type", text("memory").orPlaceholder("${labels.b:-disk}")),
              key("size", NUMBER)),
          section(required("type", text("s3", "S3")), required("name", WORD), key("size", NUMBER)),
          section(required("type", text("disk")), key("paths", WORDS)),
          section(required("type", text("disk")), key("size", NUMBER)),
          section(required("size", NUMBER)),
          section(key("size", NUMBER)));

  private static final List<Form.Key> KEYS =
      List.of(
          key("title", text("x", "y", "none").orPlaceholder("${WORD}", "${server.address}")),
          key("banner", WORD),
          key("debug", FLAG),
          key("workers|workers|threads", NUMBER),
          key("hosts", WORDS),
          key("replaced", WORDS),
          key("ports", list(NUMBER)),
          key("css", either(WORD, WORDS)),
          key("plugins", list(PLUGIN)),
          key("tools", list(PLUGIN)),
          key("tiers", map(SERVER, "a", "_", "b")),
          key("mirrors", list(SERVER)),
          key("pools", list(either(section(key("size", NUMBER)), POOL))),
          key("labels", map(WORD, "a", "my-key")),
          key("codes", map(WORD, "1|01", "2")),
          key("levels", map(POOL, "low|LOW", "very-high|VERY_HIGH")),
          key("rules", map(RULE, "a", "my-key")),
          key("options", map(map(NUMBER, "p", "q"), "a", "b")),
          key("balance", NUMBER),
          key("turns", WORDS),
          key("server", SERVER),
          key("pinned", SERVER),
          key("shallow", SERVER),
          key("proxy", SERVER),
          key("backup", SERVER),
          key("strict", section(key("names", WORDS), key("server", SERVER))),
          key("theme", either(NAME, section(key("name", NAME), key("fonts", WORDS)))),
          key("pool", POOL),
          key("store", STORE),
          key("stores", map(STORE, "a", "b")),
          key("extra", either(WORD, WORDS, map(either(WORD, WORDS, map(WORD, "p")), "a", "b"))));

  /** The keys that defaults and placeholders read, and those whose rules take three layers. */
  private static final Set<String> FREQUENT =
      Set.of("title", "server", "hosts", "pool", "store", "theme");

  private AppForms() {}

  /** The form of every layer of one stack. It has few keys, so that the layers overlap. */
  static Form root(Dice dice) {
    Set<Form.Key> keys = new LinkedHashSet<>();
    for (int i = 1 + dice.below(3); i > 0; i--) {
      keys.add(dice.pick(KEYS));
    }
    keys.add(dice.pick(KEYS.stream().filter(key -> FREQUENT.contains(key.name())).toList()));
    List<Form.Key> all = new ArrayList<>(keys);
    if (dice.oneIn(10)) {
      all.add(key("child", root(dice)));
    }
    return section(all.toArray(Form.Key[]::new));
  }
}
