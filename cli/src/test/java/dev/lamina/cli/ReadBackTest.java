package dev.lamina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lamina.ConfigValue;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.internal.text.Escapes;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import org.yaml.snakeyaml.Yaml;

/** What the writers print reads back the same in Lamina, in YAML 1.1 and 1.2, and in Jackson. */
class ReadBackTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String HOSTILE_NAME = "a\nb: 1\r\u0085c: 2\u2028*/ \\\n.yaml";
  private static final List<String> PIECES =
      List.of(
          "",
          "no",
          "Y",
          "oFF",
          "null",
          "~",
          "True",
          "1.10",
          "010",
          "0o7",
          "0x1F",
          "0b1",
          "1e3",
          "1_000",
          "1:30",
          ".inf",
          ".NaN",
          "2026-12-21",
          "2026-12-21T10:00:00Z",
          "<<",
          "=",
          "---",
          "...",
          "- ",
          "? ",
          ":",
          ": ",
          " #",
          "#",
          "&a",
          "*a",
          "!prefer",
          "!prefer,md",
          "|",
          ">",
          "%",
          "@",
          "`",
          "'",
          "\"",
          "\\",
          "\\u0021",
          "[",
          "]",
          "{",
          "}",
          ",",
          "//",
          "/",
          "${x}",
          " ",
          "  ",
          "\t",
          "\n",
          "\n",
          "\n\n",
          "\r",
          "\r\n",
          "\0",
          "\033",
          "\177",
          "\u0085",
          "\u00a0",
          "\u2028",
          "\ufeff",
          "\uffff",
          "\u200d",
          "\u201c",
          "\u00e9",
          "\u65e5",
          "\ud83d\ude00",
          "a",
          "word",
          "a.b",
          "30s",
          "1",
          "e",
          "k".repeat(1100),
          "\u65e5".repeat(290));

  @Test
  void randomTreesReadBack() throws IOException {
    Random random = new Random(20261221);
    for (int i = 0; i < 1500; i++) {
      Map<String, Object> tree = map(random, 3);
      // JSON is YAML, and there a key never carries a tag.
      String text = flow(tree);
      ConfigValue root = Layers.of(Layer.parse(HOSTILE_NAME, text, Format.YAML)).root();
      assertReadsBack(root, JSON.valueToTree(tree), i % 2 == 0);
    }
  }

  @Test
  void numbersOfEveryFormatStayNumbers() throws IOException {
    ConfigValue root =
        Layers.of(
                Layer.parse(
                    "a.yaml", "a: [1e3, 1.5E3, -.5, 1., +1, 0x1F, 0o17, 1.10, TRUE]", Format.YAML),
                Layer.parse("b.toml", "a = [1_000, 0b11, 0o17, 6.0e-3, 1_0.5]", Format.TOML))
            .root();
    assertReadsBack(root, JSON.readTree(root.toJson()), false);
  }

  @Test
  void textThatAStringGetterWouldReadIsKept() {
    ConfigValue root = read("a: [1.10, 0755, 12e45, 0xCAFE, True]", Format.YAML);
    assertThat(read(yaml(root, false), Format.YAML).get("a").items())
        .extracting(ConfigValue::asString)
        .containsExactly("1.10", "0755", "12e45", "0xCAFE", "True");
  }

  @Test
  void tomlDatesAndInfinitiesGetYamlSpellings() {
    assertThat(yaml(read("a = [inf, -inf, nan, 2026-12-21, 07:32:00]", Format.TOML), false))
        .isEqualTo("a:\n  - .inf\n  - -.inf\n  - .nan\n  - \"2026-12-21\"\n  - \"07:32:00\"\n");
  }

  private static void assertReadsBack(ConfigValue root, JsonNode expected, boolean origins)
      throws IOException {
    String yaml = yaml(root, origins);
    Layers again = Layers.of(Layer.parse("out.yaml", yaml, Format.YAML));
    assertThat(again.root().toJson()).as(yaml).isEqualTo(root.toJson());
    LoadSettings core =
        LoadSettings.builder().setSchema(new CoreSchema()).setBufferSize(yaml.length() + 1).build();
    assertThat(JSON.<JsonNode>valueToTree(new Load(core).loadFromString(yaml)))
        .as(yaml)
        .isEqualTo(expected);
    assertThat(JSON.<JsonNode>valueToTree(new Yaml().load(yaml))).as(yaml).isEqualTo(expected);

    StringWriter json = new StringWriter();
    new JsonWriter(new PrintWriter(json), origins).write(root);
    assertThat(read(json.toString(), Format.JSON).toJson()).isEqualTo(root.toJson());
    if (!origins) {
      assertThat(JSON.readTree(json.toString())).isEqualTo(expected);
    }
  }

  private static String yaml(ConfigValue root, boolean origins) {
    StringWriter out = new StringWriter();
    new YamlWriter(new PrintWriter(out), origins, false).write(root);
    return out.toString();
  }

  private static ConfigValue read(String text, Format format) {
    return Layers.of(Layer.parse("in", text, format)).root();
  }

  private static String flow(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> "? " + flow(entry.getKey()) + " : " + flow(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (value instanceof List<?> list) {
      return list.stream().map(ReadBackTest::flow).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof String text ? Escapes.json(text) : String.valueOf(value);
  }

  private static Map<String, Object> map(Random random, int depth) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int n = random.nextInt(5); n > 0; n--) {
      map.put(text(random), value(random, depth));
    }
    return map;
  }

  private static Object value(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 7 : 11)) {
      case 0 -> random.nextBoolean() ? null : random.nextBoolean();
      case 1 -> random.nextInt();
      case 2 -> random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
      case 3 -> text(random) + "\n" + text(random) + (random.nextBoolean() ? "\n" : "");
      case 7, 8 -> map(random, depth - 1);
      case 9, 10 ->
          Stream.generate(() -> value(random, depth - 1)).limit(random.nextInt(4)).toList();
      default -> text(random);
    };
  }

  private static String text(Random random) {
    return Stream.generate(() -> PIECES.get(random.nextInt(PIECES.size())))
        .limit(1 + random.nextInt(3))
        .collect(Collectors.joining());
  }
}
